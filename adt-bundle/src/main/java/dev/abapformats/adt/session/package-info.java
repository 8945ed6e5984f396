/** The rules of talking to a system, which a pull and a push share. */
@NullMarked
package dev.abapformats.adt.session;

import org.jspecify.annotations.NullMarked;
