/** Source code and its texts. */
@NullMarked
package dev.abapformats.gcts.types.code;

import org.jspecify.annotations.NullMarked;
