/* SPDX-License-Identifier: MIT */
/* The words of English, German and Czech parts lists, and the classes among them. */
#include "catalog/callout.h"
#include "catalog/class.h"
#include "catalog/scan.h"

/* Phrases, as jsti_scan_phrase reads them, that all say the same. A bar separates them. */
struct words {
    const char *phrases;
    enum jsti_product product;
    unsigned says;
    const char *strength_class, *remark;
    const char *refusal; /* why a part with this word is not read */
};

static const char nut_grade[] = "a grade of nuts, named here by the bolts that it goes with";

#define BOLT .product = JSTI_BOLT, .says =
#define SOCKET (JSTI_HEXAGON | JSTI_SOCKET)

/* clang-format off */
static const struct words vocabulary[] = {
    {"bolt|bolts|screw|screws|cap screw*|capscrew*|schraube|schrauben|schr.-|sroub|srouby|"
     "scr|skrutk*",
     .product = JSTI_BOLT},
    {"nut|nuts|machine screw nut*|mutter|muttern|matice|matka", .product = JSTI_NUT},
    {"washer|washers|scheibe|scheibe*|unterlegscheibe*|u scheibe*|beilagscheibe*|podlozk*",
     .product = JSTI_WASHER},

    {"hex|hexagon|hexagonal|hexhead|sechskant-|6kt.-|6kt|skt.-|sestihran*|sestihrann*|6hr.-|6hr",
     .says = JSTI_HEXAGON},
    {"hhcs|hcs|hhb", BOLT JSTI_HEXAGON},
    {"hex screw*|hexagon screw*|hex head screw*|hexagon head screw*",
     BOLT JSTI_HEXAGON | JSTI_SAYS_SCREW},
    {"tap bolt*|hex head set screw*|hexagon head set screw*", BOLT JSTI_HEXAGON | JSTI_FULL_THREAD},
    {"set screw*", BOLT JSTI_FULL_THREAD | JSTI_SAYS_SET_SCREW},
    {"socket|sockethead|soc|allen|hex drive|innensechskant-|isk|inbus-|imbus-|inbusov*|imbusov*|"
     "vnitrni sestihran|vnitrnim sestihranem", .says = SOCKET},
    {"shcs|cap head|caphead", BOLT SOCKET | JSTI_CYLINDRICAL},
    {"cylinder head|cylindrical|zylinder-|zyl.-|valcov*", .says = JSTI_CYLINDRICAL},
    {"button|buttonhead|linsen-|halbrund-|flachkopf-|pulkulat*|cockov*", .says = JSTI_BUTTON},
    {"bhcs|bhscs|sbhcs", BOLT SOCKET | JSTI_BUTTON},
    {"fbhcs", BOLT SOCKET | JSTI_BUTTON | JSTI_FLANGED},
    {"countersunk|countersink|csk|flat head|flat hd|flathead|90 degree*|90 deg|senk-|"
     "zapustn*", .says = JSTI_COUNTERSUNK},
    {"fhcs|fhscs|sfhcs", BOLT SOCKET | JSTI_COUNTERSUNK},
    {"flat|flach*|ploch*", .says = JSTI_SAYS_FLAT},
    {"flange|flanged|collar|flansch-|bund|prirub*|prirubov*|limec|limc*|limcov*",
     .says = JSTI_FLANGED},
    {"low|low profile|thin|niedrig*|niedrige form|nizk*", .says = JSTI_LOW},
    {"lhcs|lhscs", BOLT SOCKET | JSTI_LOW},
    {"high|style 2|hoch|hohe*|hohe form|vysok*", .says = JSTI_HIGH},
    {"hv|hv set|hv garnitur", .says = JSTI_HV},
    {"lock|locking|self locking|prevailing torque|prevailing torque type|nylon insert|"
     "non metallic insert|selbstsichernd*|sicherungs-|stopp-|klemmteil|samojistn*|pojistn*|"
     "kunststoffring|polyamidring|kunststoffeinsatz|nichtmetallischem einsatz|samosvorn*",
     .says = JSTI_LOCKING},
    {"nyloc|nylock|locknut*|nylon lock nut*", .product = JSTI_NUT, .says = JSTI_LOCKING},
    {"small|narrow|klein*|mala", .says = JSTI_SMALL},
    {"large|wide|uss|gross*|gros*|karosserie-|velka|velkoplosn*", .says = JSTI_LARGE},
    {"chamfered|form b|b|fase", .says = JSTI_CHAMFERED},
    {"sae", .says = JSTI_SAE},

    {"fully threaded|full threaded|full thread|threaded to head|vollgewinde|gewinde bis kopf|"
     "gewinde bis zum kopf|gewinde bis annahernd kopf|full thd|all thread|cely zavit|"
     "celym zavitem|plny zavit|zavit k hlave|zavitem k hlave", .says = JSTI_FULL_THREAD},
    {"partially threaded|partial thread|part thread|part threaded|teilgewinde|schaft|"
     "castecny zavit|castecnym zavitem", .says = JSTI_PART_THREAD},
    {"fine|fine pitch|feingewinde|jemn*", .says = JSTI_SAYS_FINE},
    {"coarse|coarse pitch|regelgewinde", .says = JSTI_SAYS_COARSE},
    {"lh|left hand|left handed|linksgewinde|levy|levym", .says = JSTI_SAYS_LEFT_HAND},

    {"a194 2h|a194 grade 2h|a194 gr 2h|astm a194 2h|astm a194 grade 2h|2h", .product = JSTI_NUT,
     .strength_class = "A193 B7", .remark = nut_grade},
    {"a563 dh|a563 grade dh|a563 gr dh|astm a563 dh|astm a563 grade dh", .product = JSTI_NUT,
     .strength_class = "F3125 A325", .remark = nut_grade},
    {"ss|sst|inox|edelstahl-|rostfrei*|nichtrostend*|niro|nerez|nerezov*",
     .strength_class = "stainless"},

    {"zinc|zinc plated|zinc flake|zn|zp|bzp|znni|fe/zn|flzn*|plated|yellow|clear|blue|chromate*|"
     "passivated|galvanized|galvanised|galv.-|galv|hot dip|hot dipped|hdg|tzn|vz|gvz|black|"
     "black oxide|oxide|phosphate*|geomet|dacromet|verzinkt*|feuerverzinkt*|galvanisch*|gelb|"
     "chromatiert*|schwarz*|bruniert*|brueniert*|phosphatiert*|zinklamelle*|zinek|zinkovan*|"
     "pozink|pozinkovan*|zarov*|bily|zluty|cernen*|a2a|a2b|a2c|a2e|a2f|a2g|a2j|a2k|a3b|a3c|a3f|"
     "a3g|a3k|verz.-|gal.-|nickel plated|chrome plated|vernickelt*|niklovan*|uncoated|unplated|"
     "pltd|zn ni|zinc nickel|zink nickel|zink|gal|blau|weiss|passiviert*|dickschichtpassiviert*|"
     "a3l|a3m|a2l|a2m|zb|zz|cerny|cerna|modry|galvanick*|bez povrchove upravy|bez pu|480h|720h|"
     "cn|t0|t2|trivalent|electroplated|coated|blk|ox|phos",
     .remark = "a coating, which changes no dimension but does change the friction"},

    {"head|headed|cap|drive|thread|threaded|size|pitch|long|lg|metric|steel|alloy steel|"
     "carbon steel|plain|finished|regular|normal|standard|series|style 1|form a|type a|grade a|"
     "product grade a|grade ab|a|property|strength|class|grade|with|and|to|per|acc.-|rh|right hand|"
     "fastener|iso metric|high tensile|high strength|hardened|hochfest*|metrisch*|metrick*|"
     "kopf-|gewinde|stahl|st|blank|mit|und|nach|festigkeitsklasse|festigkeit|klasse|fk|gute|"
     "hlav*|zavit*|ocel|ocelov*|pevnost*|trida|presn*|s|se|dle|podle|"
     "hd|thd|finish|grade b|product grade b|self colour|self color|stl|for|fur|fuer|fkl.-|fkl|"
     "kl.-|kl|guteklasse|tr.-|pro|pod sroub*|pro sroub*", .product = JSTI_ANY_PRODUCT},

    {"stud|studs|threaded rod*|stiftschraube*|gewindestange*|gewindebolzen|svornik*|zavitova tyc",
     .refusal = "a stud has no designation here; give bolt.thread, bolt.class, bolt.length and "
                "head.kind = \"nut\""},
    {"heavy", .refusal = "the catalogue has no heavy hexagons, so give the part's dimensions"},
    {"cap nut*|acorn|dome|domed|hutmutter*", .refusal = "the catalogue has no closed nuts"},
};
/* clang-format on */

struct match {
    const char *end;
    const struct words *words;
};

static struct match longest_phrase(const char *at)
{
    struct match longest = {at, NULL};

    for (const struct words *words = vocabulary; words < vocabulary + JSTI_COUNT(vocabulary);
         words++) {
        for (const char *phrase = words->phrases; phrase; phrase = strchr(phrase, '|')) {
            const char *end = at;

            phrase += *phrase == '|';
            if (jsti_scan_phrase(&end, phrase) && end > longest.end)
                longest = (struct match){end, words};
        }
    }
    return longest;
}

/* A class with the zero that marks a reduced loadability: "08.8", "010.9" or "A2-070". */
static const struct jsti_class *read_marked_class(const char **at)
{
    static const struct {
        const char *marking, *name;
    } markings[] = {{"08.8", "8.8"},     {"010.9", "10.9"},   {"012.9", "12.9"},
                    {"A2-050", "A2-50"}, {"A2-070", "A2-70"}, {"A2-080", "A2-80"},
                    {"A4-050", "A4-50"}, {"A4-070", "A4-70"}, {"A4-080", "A4-80"}};

    for (size_t i = 0; i < JSTI_COUNT(markings); i++) {
        const char *end = *at, *marking = markings[i].marking;

        if (jsti_may_begin(end, marking) && jsti_scan_name(&end, marking, strlen(marking)) &&
            !jsti_splits_word(end)) {
            *at = end;
            return jsti_class_named(markings[i].name);
        }
    }
    return NULL;
}

/* The thickness that follows a coating, as in "Zn8", is no class. */
static const char *past_thickness(const char *at)
{
    const char *next = at;
    double micrometres;

    return jsti_is_digit(*at) && jsti_scan_whole(&next, &micrometres) && *next != '.' &&
                   *next != ','
               ? next
               : at;
}

/* "DIN 125 A 4" and "DIN 125 B 8" are a form and a size, and no steel. */
static bool is_washer_form(const struct jsti_callout *callout)
{
    const char *at = callout->reading.at, *standard = callout->standards[0];

    return standard && strcmp(standard, "DIN 125") == 0 && !jsti_has_size(callout) &&
           !jsti_known(callout->number) && strchr("ABab", at[0]) && at[1] == ' ' &&
           jsti_is_digit(at[2]);
}

jst_status jsti_read_word_piece(struct jsti_callout *callout)
{
    const char *start = callout->reading.at, *class_end = start;
    const struct jsti_class *strength_class = read_marked_class(&class_end);

    if (strength_class)
        callout->says |= JSTI_SAYS_REDUCED;
    else if (!is_washer_form(callout))
        strength_class = jsti_read_class(&class_end);

    const bool is_number = strength_class && jsti_is_digit(*start);
    const struct match match = is_number ? (struct match){start, NULL} : longest_phrase(start);
    const struct words *words = match.words;

    if (strength_class && class_end >= match.end) {
        jsti_take_piece(callout, class_end, NULL);
        return jsti_take_class(callout, strength_class);
    }
    if (!words)
        return JST_OK;
    if (words->refusal)
        return jsti_refuse(&callout->reading, "\"%.*s\" is not read: %s", (int)(match.end - start),
                           start, words->refusal);
    callout->says |= words->says;
    jsti_take_piece(callout, words->remark ? past_thickness(match.end) : match.end, words->remark);
    if (words->strength_class)
        JSTI_TRY(jsti_take_class(callout, jsti_class_named(words->strength_class)));
    return jsti_take_product(callout, words->product);
}
