package org.lumikey.box;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lumikey.spell.Action;
import org.lumikey.spell.Action.Command;
import org.lumikey.spell.PhraseBook;
import org.lumikey.store.VoiceChoices;

/** Carries out the commands for a person's voice and phrases, and passes every selection to the {@link Composer}. */
final class TypingAids {
    private final Bedside bedside;

    TypingAids(Bedside bedside) {
        this.bedside = bedside;
        applyChoices();
    }

    /** Does it, given how sure the decoder was. */
    void perform(Action action, double confidence) {
        Composer composer = bedside.composer;
        boolean takesBackSpeech = action == Command.DELETE && composer.wouldBringBackSpoken();
        if (action == Command.STOP_VOICE || takesBackSpeech) {
            bedside.voice.stop();
        }
        composer.perform(action, confidence);
        if (action == Command.LOUDER || action == Command.QUIETER) {
            choose(action == Command.LOUDER ? VoiceChoices::louder : VoiceChoices::quieter);
            composer.tell(
                    bedside.texts.get("done.volume", bedside.profile().voice().volumePercent()));
        } else if (action == Command.SWITCH_ECHO) {
            choose(choices -> choices.withEcho(!choices.echo()));
            composer.tell(bedside.texts.get(bedside.profile().voice().echo() ? "done.echo-on" : "done.echo-off"));
        } else if (action == Command.SAVE_PHRASE) {
            composer.tell(save(composer.latestMessage()));
        } else if (action == Command.SPEAK || action == Command.FORGET_WORD || takesBackSpeech) {
            bedside.keepLearning();
        }
    }

    private String save(String phrase) {
        List<String> longer = PhraseBook.withSaved(bedside.phrases(), phrase, bedside.texts);
        if (phrase.isEmpty()) {
            return bedside.texts.get("done.nothing-to-save");
        }
        if (phrase.length() > PhraseBook.LONGEST) {
            return bedside.texts.get("done.too-long");
        }
        if (!PhraseBook.hasRoomFor(longer)) {
            return bedside.texts.get("done.phrases-full");
        }
        bedside.changePhrases(longer);
        return bedside.texts.get("done.saved");
    }

    private void choose(UnaryOperator<VoiceChoices> change) {
        bedside.changeProfile(profile -> profile.withVoice(change.apply(profile.voice())));
        applyChoices();
    }

    private void applyChoices() {
        VoiceChoices choices = bedside.profile().voice();
        bedside.voice.setVolume(choices.volumePercent());
        bedside.composer.setEcho(choices.echo());
    }
}
