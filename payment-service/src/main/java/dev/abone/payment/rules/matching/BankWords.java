package dev.abone.payment.rules.matching;

import static java.util.stream.Collectors.toSet;

import dev.abone.sheets.MonthNames;
import java.time.Month;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;

/** Tells the words that stand in anyone's transfer from those that say whose it is. All are folded. */
final class BankWords {
    static final Set<String> LEGAL_FORMS =
            setOf("ltd limited sti sirketi a s as anonim san sanayi tic ticaret ve inc llc gmbh");

    private static final Set<String> CANCELLING =
            setOf("iade iadesi iadeniz iptal iptali ters storno refund refunded reversal reversed returned");

    private static final Set<String> USUAL = setOf("""
            eft fast havale havalesi hvl swift transfer transferi virman gelen para yatirma yatan nakit atm mobil cep internet int sube
            subesi bank banka bankasi tarafindan gonderen gond gonderici amir alici lehdar karsi adina icin ile aciklama aciklamasi islem
            islemi kayit kaydi hatali ref referans sorgu dekont fis sira iban vkn tckn vergi kimlik hesap hesabi hesaba hesaptan hesabindan abone abonelik
            abonesi musteri cari sozlesme nolu numara numarasi numarali kod kodu fatura faturasi faturalari fat inv odeme odemesi odemeleri
            bedel bedeli ucret ucreti aidat aidati tutar tutari ayi aylik yili yillik donem donemi hizmet hizmeti alarm izleme guvenlik
            bakim kira diger bireysel ticari borc borcu try ziraat vakifbank halkbank akbank garanti bbva denizbank enpara qnb teb
            payment invoice account customer from for the wire incoming credit fee subscription nonref""");

    private BankWords() {}

    /** The words and numbers that set a text apart from others. */
    static Set<String> distinctive(Collection<String> words) {
        return words.stream()
                .filter(word -> word.length() >= 3
                        && !USUAL.contains(word)
                        && !LEGAL_FORMS.contains(word)
                        && !speaksOfReturn(word)
                        && month(word).isEmpty())
                .collect(toSet());
    }

    /** Those that may be part of a name. */
    static Set<String> naming(Collection<String> words) {
        return distinctive(words).stream()
                .filter(word -> word.chars().allMatch(Character::isLetter))
                .collect(toSet());
    }

    static boolean speaksOfReturn(String word) {
        return speaksOfCancelling(word) || word.equals("giden");
    }

    static boolean speaksOfCancelling(String word) {
        return CANCELLING.contains(word);
    }

    /** Three letters, such as "ara" and "kas", are too often something else. */
    static Optional<Month> month(String word) {
        return word.length() > 3 ? MonthNames.of(word) : Optional.empty();
    }

    static int shared(Set<String> some, Set<String> others) {
        return Math.toIntExact(some.stream().filter(others::contains).count());
    }

    private static Set<String> setOf(String words) {
        return Set.of(words.split("\\s+", -1));
    }
}
