/** The commands convert, list and show. */
@NullMarked
package dev.abapformats.commands.convert;

import org.jspecify.annotations.NullMarked;
