/** The carry folder: what a conversion stores so that its origin can be rebuilt. */
@NullMarked
package dev.abapformats.engine.carry;

import org.jspecify.annotations.NullMarked;
