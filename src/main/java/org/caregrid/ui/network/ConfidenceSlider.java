package org.caregrid.ui.network;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.sweep.Parameter;
import org.caregrid.plan.Numbers;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Workspace;

/** One slider for the confidence of entry and of every referral. A drag is one undo step. */
final class ConfidenceSlider extends VBox {

    private final Workspace<NetworkScenario, NetworkPlan> workspace;
    private final Slider slider = new Slider(50, 100, 50);
    private final Label title = Labels.heading("");
    private final Label note = Labels.wrapped("");
    private boolean following;

    @SuppressWarnings("NullAway") // The listeners first run after construction.
    ConfidenceSlider(Workspace<NetworkScenario, NetworkPlan> workspace) {
        super(3);
        this.workspace = workspace;
        slider.setId("confidence");
        slider.setAccessibleText("Confidence, in per cent");
        slider.setBlockIncrement(5);
        slider.valueProperty().addListener((source, old, value) -> moved());
        slider.valueChangingProperty().addListener((source, old, dragging) -> moved());
        note.getStyleClass().addAll(Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        getChildren().addAll(title, slider, note);

        workspace.study().addListener((source, old, study) -> follow());
        follow();
    }

    private void follow() {
        NetworkScenario scenario = workspace.study().get().scenario();
        double confidence = scenario.entry().confidence();

        following = true;
        slider.setValue(100 * confidence);
        following = false;
        title.setText("Confidence: " + Numbers.format(100 * confidence, "%"));
        note.setText("At 50% plans meet the likely demand and rates, at 100% the high ones."
                + (scenario.referrals().stream().allMatch(referral -> referral.confidence() == confidence)
                        ? ""
                        : " Some referrals have their own; moving this sets them all."));
    }

    private void moved() {
        if (following) {
            return;
        }
        long percent = Math.round(slider.getValue());
        title.setText("Confidence: " + percent + "%");
        if (!slider.isValueChanging()) {
            workspace.edit("Set confidence", document -> Parameter.CONFIDENCE.apply(document, (double) percent));
        }
    }
}
