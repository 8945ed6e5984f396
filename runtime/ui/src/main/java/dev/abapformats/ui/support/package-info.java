/** What every part of the user interface needs: the engine, jobs and dialogs. */
@NullMarked
package dev.abapformats.ui.support;

import org.jspecify.annotations.NullMarked;
