package dev.typedcodec.spring.form;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A request that shows another body to the first that asks, which is Spring's filter for forms. Others get what is left. */
final class ReplayedRequest extends HttpServletRequestWrapper {

    private @Nullable InputStream shown;

    ReplayedRequest(HttpServletRequest request, InputStream shown) {
        super(request);
        this.shown = shown;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        InputStream body = shown;
        shown = null;
        return body == null ? super.getInputStream() : new Blocking(body);
    }

    private static final class Blocking extends ServletInputStream {

        private final InputStream body;
        private boolean finished;

        Blocking(InputStream body) {
            this.body = body;
        }

        @Override
        public int read() throws IOException {
            return noted(body.read());
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return noted(body.read(target, offset, length));
        }

        @Override
        public boolean isFinished() {
            return finished;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("A form is read by blocking");
        }

        private int noted(int result) {
            finished = result < 0;
            return result;
        }
    }
}
