package dev.autoapi.tck.results.plain;

import dev.autoapi.BusinessException;
import dev.autoapi.FileContent;
import dev.autoapi.RemoteService;
import jakarta.inject.Inject;
import jakarta.ws.rs.HeaderParam;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

@RemoteService
public class UploadAppService {

    /** Files beside other fields. */
    public record Album(String title, int year, List<FileContent> photos) {}

    @Inject
    Diary diary;

    public String one(FileContent file) throws IOException {
        return file.name() + " " + file.mediaType() + " " + file.length().orElseThrow() + " "
                + Noise.digest(file.stream());
    }

    public List<String> album(Album album) throws IOException {
        List<String> seen = new ArrayList<>(List.of(album.title() + " " + album.year()));
        for (FileContent photo : album.photos()) {
            seen.add(one(photo));
        }
        return seen;
    }

    public String captioned(long id, String caption, FileContent file) {
        return id + " " + caption + " " + file.length().orElseThrow();
    }

    public void noted(@HeaderParam("X-Ticket") String ticket, FileContent file) {
        diary.notes(ticket).add("got " + file.length());
    }

    public CompletionStage<FileContent> echo(FileContent file) {
        return CompletableFuture.supplyAsync(() -> file);
    }

    public void refuse(FileContent file) {
        throw new BusinessException("Shop:No", "No " + file.name() + ".");
    }
}
