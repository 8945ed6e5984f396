package dev.abapformats.site.driver;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;

/** A format that never finishes writing an object, so that only cancelling ends a conversion. */
final class EndlessFormat implements FormatPlugin, FormatHandler {
    private final AtomicInteger atWork = new AtomicInteger();

    /** How many threads are writing an object. */
    int atWork() {
        return atWork.get();
    }

    @Override
    public String id() {
        return "endless";
    }

    @Override
    public String description() {
        return "Takes for ever";
    }

    @Override
    public Set<String> supportedTypes() {
        return Set.of("DTEL", "TABL");
    }

    @Override
    public Optional<FormatHandler> getHandler(String type) {
        return supportedTypes().contains(type) ? Optional.of(this) : Optional.empty();
    }

    @Override
    public Map<String, Bytes> write(AbapObject object, FormatContext context) {
        atWork.incrementAndGet();
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            atWork.decrementAndGet();
        }
        throw new CancellationException();
    }
}
