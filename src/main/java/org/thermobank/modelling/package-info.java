/** Internal. What a model needs beyond its public face to be fitted and stored. Each sub-package is one family. */
@NullMarked
package org.thermobank.modelling;

import org.jspecify.annotations.NullMarked;
