/** Source code and its texts. */
@NullMarked
package dev.abapformats.abapgit.types.code;

import org.jspecify.annotations.NullMarked;
