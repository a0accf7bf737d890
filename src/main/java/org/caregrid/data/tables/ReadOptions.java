package org.caregrid.data.tables;

/**
 * What the planner says about a file where a guess would be wrong.
 *
 * @param sheet the name of a workbook's sheet; empty for the first that holds a table
 * @param encoding the name of a text encoding; empty to detect it
 * @param headingRow the number of the row with the headings; 0 where there is none, {@link #FIND} to find it
 */
public record ReadOptions(String sheet, String encoding, int headingRow) {
    public static final int FIND = -1;
    public static final ReadOptions DETECT = new ReadOptions("", "", FIND);

    public static ReadOptions ofSheet(String sheet) {
        return new ReadOptions(sheet, "", FIND);
    }
}
