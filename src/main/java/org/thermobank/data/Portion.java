package org.thermobank.data;

/** A part of a bank that came in together. */
public sealed interface Portion {
    /** All that one import brought. */
    record OfImport(long id) implements Portion {
        @Override
        public String toString() {
            return "import " + id;
        }
    }

    /** The points of one data set. */
    record OfDataSet(long id) implements Portion {
        @Override
        public String toString() {
            return "data set " + id;
        }
    }

    /** All that comes from one source. */
    record OfSource(String key) implements Portion {
        @Override
        public String toString() {
            return "source \"" + key + "\"";
        }
    }
}
