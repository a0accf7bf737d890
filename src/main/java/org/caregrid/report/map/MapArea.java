package org.caregrid.report.map;

import java.awt.Color;
import java.util.List;
import org.caregrid.geo.Position;
import org.caregrid.plan.RecordRef;

/** The land that a record covers. A ring inside another is a hole. */
public record MapArea(RecordRef subject, String layer, List<List<Position>> rings, Color fill) {}
