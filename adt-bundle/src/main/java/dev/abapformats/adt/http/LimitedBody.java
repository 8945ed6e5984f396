package dev.abapformats.adt.http;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.toolkit.text.Limit;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;

/** Collects an answer, and hangs up on one that is larger than a file may be. */
final class LimitedBody implements HttpResponse.BodySubscriber<Bytes> {
    private final long limit = Limit.FILE_SIZE.value();
    private final CompletableFuture<Bytes> result = new CompletableFuture<>();
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
    private Runnable hangUp = () -> {};

    @Override
    public CompletionStage<Bytes> getBody() {
        return result;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        hangUp = subscription::cancel;
        subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        for (ByteBuffer buffer : buffers) {
            if (content.size() + (long) buffer.remaining() > limit) {
                result.completeExceptionally(Limit.FILE_SIZE.exceeded("", 0, "The answer's size"));
                hangUp.run();
                return;
            }
            byte[] bytes = new byte[buffer.remaining()];
            buffer.get(bytes);
            content.writeBytes(bytes);
        }
    }

    @Override
    public void onError(Throwable failure) {
        result.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        result.complete(Bytes.of(content.toByteArray()));
    }
}
