package org.radiation.cli.internal.report.chart;

import org.radiation.cli.internal.report.markup.Element;
import org.radiation.cli.internal.report.markup.Numbers;

/** The data of an SVG path. One path holds all the marks of a kind, which keeps a page small. */
final class Outline {
    private final StringBuilder data = new StringBuilder();

    Outline moveTo(double x, double y) {
        return append("M" + Numbers.coordinate(x) + " " + Numbers.coordinate(y));
    }

    Outline lineTo(double x, double y) {
        return append("L" + Numbers.coordinate(x) + " " + Numbers.coordinate(y));
    }

    Outline right(double length) {
        return append("h" + Numbers.coordinate(length));
    }

    Outline down(double length) {
        return append("v" + Numbers.coordinate(length));
    }

    Outline append(String commands) {
        data.append(commands);
        return this;
    }

    Element stroked(String colour, double width) {
        return filled("none", colour, width);
    }

    Element filled(String fill, String edgeColour, double edgeWidth) {
        return Element.of("path")
                .with("d", data.toString())
                .with("fill", fill)
                .with("stroke", edgeColour)
                .with("stroke-width", edgeWidth);
    }
}
