package org.thermobank.job.exporting;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.DataSet;
import org.thermobank.data.ExportReport;
import org.thermobank.data.ExportRequest;
import org.thermobank.data.Identity;
import org.thermobank.data.Listener;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.format.export.Destination;
import org.thermobank.format.table.points.PointWriter;
import org.thermobank.format.thermoml.ThermoMlWriter;
import org.thermobank.job.ComponentResolver;
import org.thermobank.store.Session;

/** One export of points. It reads a data set, or for ThermoML a source, at a time. */
final class PointExport {
    private final Session session;
    private final Listener listener;
    private final ComponentResolver resolver;
    private final Map<Long, Series> sets;
    private final List<String> warnings = new ArrayList<>();
    private long points;
    private int setsRead;

    PointExport(Session session, ExportRequest request, Listener listener) {
        this.session = session;
        this.listener = listener;
        resolver = new ComponentResolver(session);
        List<Component> components = resolver.find(request.components());
        String source = request.source();
        sets = new TreeMap<>(
                components.size() > 1
                        ? session.dataSets().of(components)
                        : components.isEmpty() && source != null
                                ? session.dataSets().from(source)
                                : session.dataSets().containing(components));
        sets.values()
                .removeIf(series ->
                        (source != null && !source.equals(series.source().key()))
                                || (request.property() != null
                                        && !series.property().name().equalsIgnoreCase(request.property())));
        if (sets.isEmpty()) {
            throw new BadInputException("no points match. v_dataset lists the systems, sources and properties.");
        }
        resolver.load(sets.values().stream().flatMap(series -> series.components().stream()));
    }

    ExportReport write(boolean csv, Destination destination) {
        List<Path> files = destination.write(csv ? Map.of("points.csv", this::writeCsv) : thermoMlFiles());
        listener.progress("Exporting", sets.size(), sets.size());
        return new ExportReport(files, points, List.of(), warnings);
    }

    private void writeCsv(OutputStream out) {
        try (PointWriter writer = new PointWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            writer.components(identities(sets.keySet()));
            sets.keySet().forEach(id -> writer.write(read(id)));
        }
    }

    private Map<String, Destination.Content> thermoMlFiles() {
        Map<Source, List<Long>> bySource = new LinkedHashMap<>();
        sets.forEach((id, series) -> bySource.computeIfAbsent(series.source(), source -> new ArrayList<>())
                .add(id));
        Map<String, Destination.Content> files = new LinkedHashMap<>();
        bySource.forEach((source, ids) -> {
            String stem = Normalizer.normalize(source.key(), Normalizer.Form.NFKD)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("[^a-z0-9]+", "-")
                    .replaceAll("^-|-$", "");
            String name = (stem.isEmpty() ? "source" : stem.substring(0, Math.min(stem.length(), 80)));
            files.put(
                    (files.containsKey(name + ".xml") ? name + "_" + ids.get(0) : name) + ".xml",
                    out -> warnings.addAll(ThermoMlWriter.write(
                            source,
                            identities(ids),
                            ids.stream().map(this::read).toList(),
                            out)));
        });
        return files;
    }

    private List<Identity> identities(Collection<Long> ids) {
        return ids.stream()
                .flatMap(id -> requireNonNull(sets.get(id)).components().stream())
                .distinct()
                .map(name -> resolver.find(name).identity())
                .toList();
    }

    private DataSet read(long id) {
        Series series = requireNonNull(sets.get(id));
        List<Measurement> measurements = session.points().of(Map.of(id, series)).stream()
                .map(Point::measurement)
                .toList();
        points += measurements.size();
        listener.progress("Exporting", setsRead++, sets.size());
        return new DataSet(series, measurements);
    }
}
