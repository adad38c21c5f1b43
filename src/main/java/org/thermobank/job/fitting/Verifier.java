package org.thermobank.job.fitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Deviations;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Fit;
import org.thermobank.data.FitResult;
import org.thermobank.data.Listener;
import org.thermobank.data.Parameter;
import org.thermobank.data.Residual;
import org.thermobank.data.Verification;
import org.thermobank.data.Version;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Solution;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.store.Session;
import org.thermobank.store.Store;
import org.thermobank.store.fits.VersionPoints;

/** Recomputes versions from the inputs that they record. It stores nothing. */
public final class Verifier {
    /** Another processor or JDK may differ in the last digits of a logarithm, and a search then ends a little elsewhere. */
    private static final double TOLERANCE = 1e-6;

    private final Store store;
    private final Listener listener;

    public Verifier(Store store, Listener listener) {
        this.store = store;
        this.listener = listener;
    }

    /** Recomputes every fitted version. */
    public List<Verification> verifyAll() {
        return verify(store.read(session ->
                session.versions().history(session.fits().fitIds(session.fits().everStanding()))));
    }

    /** Recomputes versions from the inputs that they record. One that only says that its fit has ended is passed over. */
    public List<Verification> verify(List<Version> versions) {
        List<Verification> results = new ArrayList<>();
        for (Version version : versions) {
            if (version.fit().origin() == Fit.Origin.PUBLISHED) {
                throw new BadInputException(version.label()
                        + " cannot be recomputed: the bank does not have the points that the authors fitted.");
            }
            listener.progress("Verifying", results.size(), versions.size());
            if (version.result().unusable() == null) {
                results.add(new Verification(version, store.read(session -> differences(session, version))));
            }
        }
        listener.progress("Verifying", versions.size(), versions.size());
        return List.copyOf(results);
    }

    private static List<String> differences(Session session, Version version) {
        VersionPoints recorded = session.versions().points(version);
        FitInputs inputs = FitInputs.recorded(version, recorded.points());
        FittableModel model = ModelRegistry.named(version.fit().model());
        List<String> differences = new ArrayList<>();
        if (!Fingerprint.of(model.info(), version.modelRevision(), inputs)
                .equals(session.versions().fingerprints(version.fit()).get(version.number()))) {
            differences.add("its recorded inputs were changed outside Thermobank");
        }
        try {
            Solution now = Regression.solve(model.problem(inputs), inputs.options());
            compareResults(version, now.result(inputs), differences);
            compareResiduals(recorded.residuals(), now.residuals(), differences);
        } catch (RuntimeException e) {
            differences.add("it fails now: " + PlannedFit.reason(e));
        }
        if (!differences.isEmpty() && version.modelRevision() != model.info().revision()) {
            differences.add("it was made by revision " + version.modelRevision()
                    + " of the model, and this is revision " + model.info().revision());
        }
        return differences;
    }

    private static void compareResults(Version version, FitResult now, List<String> differences) {
        Map<String, Parameter> stored = new LinkedHashMap<>();
        version.parameters().forEach(parameter -> stored.put(parameter.name(), parameter));
        for (Parameter parameter : now.parameters()) {
            Parameter old = stored.remove(parameter.name());
            double error = Objects.requireNonNullElse(parameter.standardError(), 0.0);
            compareNumbers(
                    parameter.name(),
                    old == null ? null : old.estimate(),
                    parameter.estimate(),
                    1e-3 * error,
                    differences);
            compareNumbers(
                    "the standard error of " + parameter.name(),
                    old == null ? null : old.standardError(),
                    parameter.standardError(),
                    1e-3 * error,
                    differences);
        }
        stored.keySet().forEach(name -> differences.add(name + " is stored, and is not a result now"));
        compareNumbers(
                "the AAD", version.statistics().aadPercent(), now.statistics().aadPercent(), 1e-4, differences);
    }

    private static void compareResiduals(List<Residual> stored, List<Residual> now, List<String> differences) {
        Function<Residual, List<Object>> key =
                residual -> List.of(residual.point().id(), residual.quantity());
        Map<List<Object>, Residual> unmatched = new HashMap<>();
        now.forEach(residual -> unmatched.put(key.apply(residual), residual));
        long moved = 0;
        for (Residual old : stored) {
            Residual again = unmatched.remove(key.apply(old));
            double size = old.scale() == old.measured() ? old.calculated() : old.scale();
            if (again == null
                    || Math.abs(Deviations.of(again.calculated(), old.calculated(), size)) > 100 * TOLERANCE) {
                moved++;
            }
        }
        moved += unmatched.size();
        if (moved > 0) {
            differences.add("the calculated value differs at " + Numbers.count(moved, "point"));
        }
    }

    private static void compareNumbers(
            String what, @Nullable Double stored, @Nullable Double now, double slack, List<String> differences) {
        boolean same = (stored == null || now == null)
                ? Objects.equals(stored, now)
                : Math.abs(stored - now) <= slack + TOLERANCE * Math.abs(now);
        if (!same) {
            differences.add(what + " is stored as " + (stored == null ? "missing" : Numbers.text(stored, 8))
                    + " and comes out as " + (now == null ? "missing" : Numbers.text(now, 8)));
        }
    }
}
