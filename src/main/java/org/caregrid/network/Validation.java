package org.caregrid.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caregrid.geo.Place;
import org.caregrid.plan.Finding;
import org.caregrid.plan.IdList;
import org.caregrid.plan.Identified;
import org.caregrid.plan.RecordRef;

/** Finds what does not fit together in a scenario. Whether its limits can all be met is for the solvers to say. */
final class Validation {
    private final NetworkScenario scenario;
    private final Faults faults = new Faults();

    Validation(NetworkScenario scenario) {
        this.scenario = scenario;
    }

    List<Finding> findings() {
        checkPresence();
        checkTwins();
        scenario.tiers().forEach(this::checkTier);
        scenario.zones().forEach(this::checkZone);
        scenario.sites().forEach(this::checkSite);
        scenario.entry()
                .tiers()
                .forEach(tier -> requireKnown(RecordRef.SCENARIO, "entry tier", tier, scenario.tiers()));
        scenario.referrals().forEach(this::checkReferral);
        checkCycles();
        scenario.objectives().forEach(goal -> checkTerms(goal.ref(), goal.terms()));
        scenario.caps().forEach(cap -> checkTerms(cap.ref(), cap.terms()));
        if (faults.noErrors()) {
            new Doubts(scenario, faults).raise();
        }
        Map<RecordRef, Place> places = new LinkedHashMap<>();
        scenario.zones().forEach(zone -> places.put(zone.ref(), zone));
        scenario.sites().forEach(site -> places.put(site.ref(), site));
        return Stream.concat(faults.list().stream(), scenario.travel().validate(places).stream())
                .toList();
    }

    private void checkPresence() {
        requireSome(
                scenario.zones(),
                "There are no zones. Add the places where patients live, on the map or from a table.");
        requireSome(scenario.sites(), "There are no sites. Add the places where a facility is or could be.");
        requireSome(scenario.services(), "There are no services. Add one, such as \"visit\".");
        requireSome(scenario.tiers(), "There are no tiers. Add a kind of site, such as \"clinic\".");
        requireSome(scenario.entry().tiers(), "Patients may enter nowhere. Name at least one entry tier.");
        requireSome(scenario.objectives(), "There are no objectives. Add one, such as patient travel.");
        if (!scenario.zones().isEmpty() && scenario.zones().stream().allMatch(zone -> scenario.demand(zone) == 0)) {
            faults.error(
                    scenario.zones().get(0).ref(),
                    "No zone has any demand. Give the zones their patients for at least one service.");
        }
    }

    private void requireSome(List<?> records, String message) {
        if (records.isEmpty()) {
            faults.error(RecordRef.SCENARIO, message);
        }
    }

    private void checkTwins() {
        requireUnique(scenario.services().stream().map(service -> new RecordRef("services", service.id())));
        requireUnique(scenario.tiers().stream().map(Tier::ref));
        requireUnique(Stream.concat(
                scenario.zones().stream().map(Zone::ref),
                scenario.sites().stream().map(Site::ref)));
        requireUnique(scenario.referrals().stream().map(Referral::ref));
        requireUnique(scenario.objectives().stream().map(Goal::ref));
        requireUnique(scenario.caps().stream().map(Cap::ref));
    }

    private void requireUnique(Stream<RecordRef> records) {
        Map<String, String> tables = new HashMap<>();
        records.forEach(record -> {
            String first = tables.putIfAbsent(record.id(), record.table());
            if (first != null) {
                fault(record, "the id is already used among the %s. Give another.", first);
            }
        });
    }

    private void checkTier(Tier tier) {
        if (tier.minOpen() > tier.maxOpen()) {
            fault(
                    tier.ref(),
                    "minOpen is %s, above its maxOpen of %s. Lower the one or raise the other.",
                    tier.minOpen(),
                    tier.maxOpen());
        }
        if (tier.crew().stream().anyMatch(List::isEmpty)) {
            fault(tier.ref(), "a post of its crew names no role. Name one, or remove the post.");
        }
    }

    private void checkZone(Zone zone) {
        zone.demand().keySet().forEach(service -> requireKnown(zone.ref(), "service", service, scenario.services()));
        if (zone.locked() && requireKnown(zone.ref(), "locked site", zone.lockedTo(), scenario.sites())) {
            Site site = scenario.sites().byId(zone.lockedTo());
            if (site.status() == Site.Status.CLOSED) {
                fault(
                        zone.ref(),
                        "it is locked to %s, which must stay closed. Unlock the zone, or let the site open.",
                        site);
            } else if (!scenario.isEntry(site)) {
                fault(
                        zone.ref(),
                        "it is locked to %s, which patients may not walk into. Lock it to a site of an entry tier.",
                        site);
            }
        }
    }

    private void checkSite(Site site) {
        requireKnown(site.ref(), "tier", site.tier(), scenario.tiers());
        site.services().forEach((service, offer) -> {
            requireKnown(site.ref(), "service", service, scenario.services());
            if (offer.min() > offer.max()) {
                fault(
                        site.ref(),
                        "min of %s is %s, above its max of %s. Lower the one or raise the other.",
                        service,
                        offer.min(),
                        offer.max());
            }
        });
    }

    private void checkReferral(Referral referral) {
        RecordRef subject = referral.ref();
        if (referral.id().equals(Flow.ENTRY)) {
            fault(subject, "that id is kept for the patients who come from their zones. Give another.");
        }
        requireKnown(subject, "tier", referral.tier(), scenario.tiers());
        requireKnown(subject, "tier", referral.toTier(), scenario.tiers());
        requireKnown(subject, "service", referral.service(), scenario.services());
        requireKnown(subject, "service", referral.toService(), scenario.services());
        if (referral.after().isEmpty()) {
            fault(subject, "after is empty. Name \"entry\", or the referrals whose patients it takes.");
        } else if (referral.fromHome() && !referral.after().equals(List.of(Flow.ENTRY))) {
            fault(subject, "travel is from home, which needs after to be just \"entry\". Change one of the two.");
        } else if (Set.copyOf(referral.after()).size() < referral.after().size()) {
            fault(subject, "after names a stream twice: %s. Name each once.", String.join(", ", referral.after()));
        }
        referral.after().stream()
                .filter(feed -> !feed.equals(Flow.ENTRY))
                .forEach(feed -> requireKnown(subject, "referral", feed, scenario.referrals()));
        referral.rateByOrigin().keySet().stream()
                .filter(origin ->
                        !scenario.zones().has(origin) && !scenario.sites().has(origin))
                .forEach(origin -> fault(
                        subject, "rateByOrigin names \"%s\", which is no zone or site. Correct or remove it.", origin));
    }

    private void checkCycles() {
        Set<String> ordered =
                scenario.referralsInOrder().stream().map(Referral::id).collect(Collectors.toSet());
        Predicate<String> stuck = id -> scenario.referrals().has(id) && !ordered.contains(id);
        List<String> path = new ArrayList<>();
        Optional<String> next =
                scenario.referrals().stream().map(Referral::id).filter(stuck).findFirst();
        while (next.isPresent() && !path.contains(next.get())) {
            path.add(next.get());
            next = scenario.referrals().byId(next.get()).after().stream()
                    .filter(stuck)
                    .findFirst();
        }
        next.ifPresent(start -> fault(
                scenario.referrals().byId(start).ref(),
                "the referrals form a cycle: %s after %s. Remove one of these from an after list.",
                String.join(" after ", path.subList(path.indexOf(start), path.size())),
                start));
    }

    private void checkTerms(RecordRef subject, Terms terms) {
        if (terms.weights().isEmpty()) {
            fault(subject, "it has no measure with a weight above 0. Give one, such as travel = 1.");
        }
        for (Measure measure : terms.weights().keySet()) {
            if (!measure.tier().isEmpty()) {
                requireKnown(subject, "tier", measure.tier(), scenario.tiers());
            }
            if (measure.kind() == Measure.Kind.WORST_GROUP_TRIP
                    && scenario.groups().isEmpty()) {
                fault(
                        subject,
                        "it compares groups, but no zone has one. Give the zones a group, such as a band of deprivation.");
            }
        }
    }

    private boolean requireKnown(RecordRef subject, String noun, String id, IdList<?> records) {
        if (!records.has(id)) {
            String known = records.stream().limit(6).map(Identified::id).collect(Collectors.joining(", "));
            fault(
                    subject,
                    "the %s \"%s\" is not known. %s",
                    noun,
                    id,
                    records.isEmpty()
                            ? "Add it."
                            : "Add it, or use one of: " + known + (records.size() > 6 ? ", …" : "."));
        }
        return records.has(id);
    }

    private void fault(RecordRef subject, String template, Object... parts) {
        String where = subject.equals(RecordRef.SCENARIO) ? "entry" : subject.table() + " \"" + subject.id() + "\"";
        faults.error(subject, where.replace("%", "%%") + ": " + template, parts);
    }
}
