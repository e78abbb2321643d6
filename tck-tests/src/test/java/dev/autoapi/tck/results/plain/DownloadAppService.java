package dev.autoapi.tck.results.plain;

import dev.autoapi.FileContent;
import dev.autoapi.RemoteService;
import jakarta.inject.Inject;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

@RemoteService
public class DownloadAppService {

    @Inject
    Diary diary;

    public FileContent getNamed(String name, String type) {
        return FileContent.of(name, type, new byte[] {1, 2, 3});
    }

    @Produces("application/pdf")
    public FileContent getShown() {
        return FileContent.of("", "", new byte[0]).inline();
    }

    public Optional<FileContent> getMissing() {
        return Optional.empty();
    }

    /** Claims a length unless that is negative, and can throw where its bytes end. */
    public FileContent getNoise(String ticket, long size, long claimed, boolean fail) {
        InputStream bytes = new Noise(size) {
            @Override
            public int read(byte[] into, int offset, int wanted) throws IOException {
                int count = super.read(into, offset, wanted);
                if (count < 0 && fail) {
                    throw new IOException("disk failed " + ticket);
                }
                return count;
            }

            @Override
            public void close() {
                diary.notes(ticket).add("closed");
            }
        };
        return claimed < 0 ? FileContent.of("noise.bin", "", bytes) : FileContent.of("noise.bin", "", bytes, claimed);
    }
}
