package org.caregrid.data.importing;

import java.util.List;
import org.caregrid.data.tables.Remark;
import org.caregrid.data.tables.Remarks;
import org.caregrid.files.ScenarioDocument;

/**
 * What an import would give.
 *
 * @param summary such as "205 zones added"
 * @param badRows how many rows could not be read and are left out
 */
public record Imported(ScenarioDocument document, String summary, int badRows, List<Remark> remarks) {
    static Imported of(ScenarioDocument document, String summary, Remarks remarks) {
        return new Imported(document, summary, remarks.badRows(), remarks.all());
    }
}
