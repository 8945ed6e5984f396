/** The shell: Gogo runs the lines, JLine edits them, and FileInstall notices jars that come and go. */
@NullMarked
package dev.abapformats.shell;

import org.jspecify.annotations.NullMarked;
