/** The values that references are made of: what is named, in which role, and where. */
@NullMarked
package dev.abapformats.engine.references.symbol;

import org.jspecify.annotations.NullMarked;
