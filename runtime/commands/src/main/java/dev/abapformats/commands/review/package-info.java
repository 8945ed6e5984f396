/** The commands that compare and check repositories. */
@NullMarked
package dev.abapformats.commands.review;

import org.jspecify.annotations.NullMarked;
