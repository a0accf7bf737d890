package org.caregrid.data.importing;

import java.util.List;
import org.caregrid.data.tables.Remark;
import org.caregrid.data.tables.Remarks;
import org.caregrid.files.ScenarioDocument;

/**
 * What an import would give.
 *
 * @param summary such as "205 zones added"
 * @param goodRows how many records, or pairs of travel, were taken in
 * @param badRows how many rows could not be read and are left out
 */
public record Imported(ScenarioDocument document, String summary, long goodRows, int badRows, List<Remark> remarks) {
    static Imported of(ScenarioDocument document, String summary, long goodRows, Remarks remarks) {
        return new Imported(document, summary, goodRows, remarks.badRows(), remarks.all());
    }

    /** Such an import is of no use, and if it replaced a table it would only empty it. */
    public boolean everyRowBad() {
        return goodRows == 0 && badRows > 0;
    }
}
