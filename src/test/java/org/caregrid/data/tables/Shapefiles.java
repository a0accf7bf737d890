package org.caregrid.data.tables;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes small polygon shapefiles with a text column CODE and a number column POP. */
final class Shapefiles {
    static final String BRITISH_GRID =
            "PROJCS[\"British_National_Grid\",GEOGCS[\"GCS_OSGB_1936\",DATUM[\"D_OSGB_1936\",SPHEROID[\"Airy_1830\",6377563.396,299.3249646]],"
                    + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",400000.0],"
                    + "PARAMETER[\"False_Northing\",-100000.0],PARAMETER[\"Central_Meridian\",-2.0],PARAMETER[\"Scale_Factor\",0.9996012717],"
                    + "PARAMETER[\"Latitude_Of_Origin\",49.0],UNIT[\"Meter\",1.0]]";

    private Shapefiles() {}

    /** One square about a point, 200 units wide. */
    static Path square(Path folder, double x, double y) throws IOException {
        double[] ring = {x - 100, y - 100, x - 100, y + 100, x + 100, y + 100, x + 100, y - 100, x - 100, y - 100};
        int content = 48 + 8 * ring.length;
        ByteBuffer shp = ByteBuffer.allocate(108 + content)
                .putInt(9994)
                .putInt(24, (108 + content) / 2)
                .putInt(100, 1)
                .putInt(104, content / 2);
        shp.order(ByteOrder.LITTLE_ENDIAN)
                .putInt(28, 1000)
                .putInt(32, 5)
                .putInt(108, 5)
                .position(144)
                .putInt(1)
                .putInt(5)
                .putInt(0);
        Arrays.stream(ring).forEach(shp::putDouble);
        ByteBuffer dbf = ByteBuffer.allocate(97 + 19)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) 3)
                .putInt(4, 1)
                .putShort(8, (short) 97)
                .putShort(10, (short) 19);
        dbf.put(32, ascii("CODE")).put(43, (byte) 'C').put(48, (byte) 8);
        dbf.put(64, ascii("POP")).put(75, (byte) 'N').put(80, (byte) 10);
        dbf.put(96, ascii("\r 007       1234.000"));
        Files.write(folder.resolve("wards.dbf"), dbf.array());
        return Files.write(folder.resolve("wards.shp"), shp.array());
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
