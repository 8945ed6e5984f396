/** What the modes of a conversion share: their results, and how one object is converted or updated. */
@NullMarked
package dev.abapformats.engine.plan;

import org.jspecify.annotations.NullMarked;
