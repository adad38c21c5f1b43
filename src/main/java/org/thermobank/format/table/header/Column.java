package org.thermobank.format.table.header;

/** A heading with its position in the table, from 0. */
public record Column(int index, Heading heading) {
    public Role role() {
        return heading.role();
    }

    @Override
    public String toString() {
        return '"' + heading.text() + '"';
    }
}
