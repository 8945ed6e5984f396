package dev.abapformats.engine.registry;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.Refusal;
import java.util.List;

/** What the registry needs to know about the place where plug-ins are loaded. */
interface Host {

    /** The package whose version is the API's version. */
    String API_PACKAGE = FormatPlugin.class.getPackageName();

    /** The API version that a plug-in was built against, beside the one that is there. */
    Compatibility compatibilityOf(FormatPlugin plugin);

    /** The plug-ins that failed before they could be registered. */
    List<Refusal> failures();
}
