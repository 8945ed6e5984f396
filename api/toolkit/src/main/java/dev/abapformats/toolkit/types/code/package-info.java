/** Source code and its texts. */
@NullMarked
package dev.abapformats.toolkit.types.code;

import org.jspecify.annotations.NullMarked;
