package dev.abapformats.engine.registry;

import dev.abapformats.api.registry.FormatListener;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.api.registry.Registration;
import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Queues events in the order in which they happen, so that they can be delivered with no lock held. */
final class Announcer {

    private final List<FormatListener> listeners = new ArrayList<>();
    private final Deque<Event> pending = new ArrayDeque<>();
    private boolean delivering;

    private record Event(FormatListener listener, RegisteredFormat format, boolean arrival) {}

    synchronized Registration add(FormatListener listener) {
        Subscription subscription = new Subscription(Objects.requireNonNull(listener, "listener"));
        listeners.add(subscription);
        return subscription;
    }

    synchronized void arrived(RegisteredFormat format) {
        for (FormatListener listener : listeners) {
            pending.add(new Event(listener, format, true));
        }
    }

    synchronized void departed(RegisteredFormat format) {
        for (FormatListener listener : listeners) {
            pending.add(new Event(listener, format, false));
        }
    }

    /** Delivers what is queued, unless a delivery is under way, which then takes it along. */
    void deliver() {
        while (true) {
            Event event = take();
            if (event == null) {
                return;
            }
            try {
                if (event.arrival()) {
                    event.listener().arrived(event.format());
                } else {
                    event.listener().departed(event.format());
                }
            } catch (RuntimeException | LinkageError e) {
                RegistryLog.get()
                        .log(
                                Level.WARNING,
                                "A listener failed on format " + event.format().id(),
                                e);
            } finally {
                finish();
            }
        }
    }

    private synchronized @Nullable Event take() {
        if (delivering || pending.isEmpty()) {
            return null;
        }
        delivering = true;
        return pending.remove();
    }

    private synchronized void finish() {
        delivering = false;
    }

    private synchronized void remove(Subscription subscription) {
        listeners.remove(subscription);
        pending.removeIf(event -> event.listener().equals(subscription));
    }

    /** Gives each registration an identity of its own, also when one listener is added twice. */
    private final class Subscription implements FormatListener, Registration {
        private final FormatListener listener;

        Subscription(FormatListener listener) {
            this.listener = listener;
        }

        @Override
        public void arrived(RegisteredFormat format) {
            listener.arrived(format);
        }

        @Override
        public void departed(RegisteredFormat format) {
            listener.departed(format);
        }

        @Override
        public void close() {
            remove(this);
        }
    }
}
