package org.thermobank.model.pvt;

import org.thermobank.base.Internal;
import org.thermobank.model.cubic.Cubic;
import org.thermobank.modelling.pvt.Branches;

/**
 * Pressure against molar volume for a fluid of one temperature and composition. The pressure rises without limit as the
 * volume falls to its minimum, and has at most one loop. {@link Branches} solves any such curve.
 */
@Internal
public interface PvtCurve {
    /** The molar gas constant, J/(mol K). */
    double R = Cubic.R;

    /** Returns the temperature in K. */
    double temperature();

    /** Returns the volume in m³/mol at which the pressure is infinite. The curve holds only above it. */
    double minVolume();

    /** Returns the pressure in Pa at a volume in m³/mol. */
    double pressure(double volume);

    /** Returns dP/dV in Pa mol/m³ at a volume in m³/mol. */
    double slope(double volume);

    /** Returns minus the integral of P dV in J/mol, up to a constant, at a volume in m³/mol. */
    double helmholtz(double volume);
}
