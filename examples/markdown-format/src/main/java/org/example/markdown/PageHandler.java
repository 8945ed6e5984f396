package org.example.markdown;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import java.util.Map;

/** Writes an object's page, in its original language. */
final class PageHandler implements FormatHandler {
    @Override
    public Map<String, Bytes> write(AbapObject object, FormatContext context) {
        for (String language : object.translations().keySet()) {
            context.report(Diagnostic.warning(Codes.LOST, "A page has no translations.")
                    .at("translations[" + language + "]"));
        }
        String page = new Page(object, new Links(object.key(), context)).render();
        return Map.of(Links.filename(object.key()), Bytes.utf8(page));
    }
}
