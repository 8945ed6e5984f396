/** The merge driver. Git asks about one file, and the answer comes from merging its whole object. */
@NullMarked
package dev.abapformats.commands.git.driver;

import org.jspecify.annotations.NullMarked;
