package org.caregrid.data.importing;

import org.caregrid.data.tables.Remarks;
import org.caregrid.files.Quotes;
import org.caregrid.geo.Position;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Turns a file's coordinates into latitude and longitude. For one thread. */
final class CoordinateSystem {
    private final String name;
    private final CoordinateTransform transform;

    private CoordinateSystem(String name, String definition) {
        CRSFactory factory = new CRSFactory();
        CoordinateReferenceSystem system = definition.startsWith("+")
                ? factory.createFromParameters(name, definition)
                : factory.createFromName("EPSG:" + definition);
        this.name = name;
        this.transform = new CoordinateTransformFactory()
                .createTransform(system, factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
    }

    /** From an EPSG code or the text of a .prj file. */
    static CoordinateSystem of(String text, Remarks remarks) {
        Wkt system = text.contains("[") ? Wkt.parse(text) : null;
        String code = text.replaceFirst("(?i)^\\s*EPSG:?", "").strip();
        try {
            return system == null
                    ? new CoordinateSystem("EPSG:" + code, code)
                    : new CoordinateSystem(system.value(0), PrjText.definition(system, remarks));
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException unknown) {
            throw new BadInputException(
                    "The coordinate system %s is not known. Give an EPSG code, such as 27700 for the British grid or 32633 for UTM zone 33 north."
                            .formatted(Quotes.of(system == null ? text : system.value(0))),
                    unknown);
        }
    }

    String name() {
        return name;
    }

    Position toLatLon(Position point) {
        try {
            ProjCoordinate result = transform.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
            if (Math.abs(result.y) < 90 && Math.abs(result.x) <= 180) {
                return Position.latLon(result.y, result.x);
            }
            throw outside(point);
        } catch (Proj4jException | IllegalStateException failure) {
            throw outside(point);
        }
    }

    private BadInputException outside(Position point) {
        return new BadInputException("%s, %s is not a place in %s. Check the columns and the EPSG code."
                .formatted(Numbers.format(point.x()), Numbers.format(point.y()), name));
    }
}
