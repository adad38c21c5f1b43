package org.thermobank.modelling.density;

import static java.lang.Math.log;

import java.util.List;
import org.thermobank.data.Property;
import org.thermobank.model.ModelInfo;

/**
 * The correlations, each solved for the logarithm of the solubility and linear in its three parameters. Temperatures are in
 * K, pressures in Pa and densities in kg/m³.
 */
enum DensityCorrelation {
    CHRASTIL(
            "chrastil",
            "ln(rho y/(1 - y)) = k ln rho + a/T + b",
            "k, a, b",
            "a",
            "Chrastil, J. Phys. Chem. 86, 3016 (1982), doi:10.1021/j100212a041") {
        @Override
        double ln(double[] p, double t, double pressure, double rho) {
            return p[0] * log(rho) + p[1] / t + p[2] - log(rho);
        }

        @Override
        double lnOf(double y) {
            return log(y / (1 - y));
        }

        @Override
        double solubility(double ln) {
            return 1 / (1 + Math.exp(-ln));
        }
    },
    MENDEZ_SANTIAGO_TEJA(
            "mendez-santiago-teja", "T ln(y P/bar) = A + B rho + C T", "A, B, C", "C", "Méndez-Santiago and Teja") {
        @Override
        double ln(double[] p, double t, double pressure, double rho) {
            return (p[0] + p[1] * rho + p[2] * t) / t - log(pressure / BAR);
        }
    },
    BARTLE("bartle", "ln(y P/bar) = A + B/T + C (rho - 700 kg/m3)", "A, B, C", "B", "Bartle et al.") {
        @Override
        double ln(double[] p, double t, double pressure, double rho) {
            return p[0] + p[1] / t + p[2] * (rho - 700) - log(pressure / BAR);
        }
    },
    KUMAR_JOHNSTON("kumar-johnston", "ln y = A + B/T + C rho", "A, B, C", "B", "Kumar and Johnston") {
        @Override
        double ln(double[] p, double t, double pressure, double rho) {
            return p[0] + p[1] / t + p[2] * rho;
        }
    };

    private static final double BAR = 1e5;

    private final String key;
    private final String equation;
    private final String parameters;
    private final String thermal;
    private final String citation;

    DensityCorrelation(String key, String equation, String parameters, String thermal, String citation) {
        this.key = key;
        this.equation = equation;
        this.parameters = parameters;
        this.thermal = thermal;
        this.citation = citation;
    }

    /** Returns {@link #lnOf} the solubility. */
    abstract double ln(double[] p, double t, double pressure, double rho);

    /** Returns the logarithm that the correlation describes, for a mole fraction. */
    double lnOf(double y) {
        return log(y);
    }

    /** Undoes {@link #lnOf}. The result may exceed 1. */
    double solubility(double ln) {
        return Math.exp(ln);
    }

    List<String> names() {
        return List.of(parameters.split(", "));
    }

    /** Returns the parameter that one isotherm cannot tell from the constant term. */
    String thermal() {
        return thermal;
    }

    ModelInfo info() {
        return new ModelInfo(
                "solubility." + key,
                1,
                List.of(Property.SOLUBILITY),
                2,
                2,
                ModelInfo.Scope.EITHER,
                equation + ", with rho of pure CO2 by Span and Wagner",
                parameters,
                "solubilities of one solid in carbon dioxide, and no constants; T and P",
                citation);
    }
}
