/** InfoSets and queries. */
@NullMarked
package dev.abapformats.gcts.types.query;

import org.jspecify.annotations.NullMarked;
