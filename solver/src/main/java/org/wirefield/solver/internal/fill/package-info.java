/** The Galerkin integrals of the mixed-potential equation, Z = (jkη/4π) ∫∫ (f·f′ − div f div f′/k²) G. Not part of the API. */
@NullMarked
package org.wirefield.solver.internal.fill;

import org.jspecify.annotations.NullMarked;
