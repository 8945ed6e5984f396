/** The options that several commands share, as picocli mixins. */
@NullMarked
package dev.abapformats.commands.options;

import org.jspecify.annotations.NullMarked;
