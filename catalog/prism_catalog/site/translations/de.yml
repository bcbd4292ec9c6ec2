# Model-written translation of en.yml.
site.name: Instrumentenkatalog
site.footer: Die Rechte an jedem Instrument bleiben bei ihren Inhabern.
site.dark: Dunkles Design
site.light: Helles Design
bar.label: Katalog
bar.all: Alle Instrumente
bar.quality: Qualität
bar.language: Sprache
pager.label: Seiten
sections.label: Auf dieser Seite
js.fallback: "In dieser Sprache nicht vorhanden. Angezeigt in: {language}"
search.label: Katalog durchsuchen
search.hint: "Name, Autor:in, Thema oder Itemtext"
search.in_catalog: Instrumente und ihre Items durchsuchen
disk.notice: Diese Seite wurde als Datei geöffnet. Suche, Filter, Vergleich, das Ausprobieren der Auswertung und der Wechsel der Itemsprache brauchen einen Webserver.

browse.title: Ein Instrument finden
browse.commit: "Erstellt aus Commit {commit} von"
browse.lead:
  one: "{count} Fragebogen mit Nutzungsbedingungen, Auswertung und Zitation."
  other: "{count} Fragebögen, jeweils mit Nutzungsbedingungen, Auswertung und Zitation."
browse.filters: Filter
browse.reset: Zurücksetzen
browse.more: Mehr anzeigen
browse.empty: Kein Instrument passt.
browse.spelling: Versuchen Sie weniger oder allgemeinere Wörter, oder prüfen Sie die Schreibweise.
browse.host: Weitere Seiten dieser Website
browse.topics: Mit einem Thema beginnen
unplaced.topic:
  one: "{count} Instrument dieses Katalogs hat kein Thema. Nutzen Sie dafür die Suche."
  other: "{count} Instrumente dieses Katalogs haben kein Thema. Nutzen Sie dafür die Suche."
unplaced.time:
  one: "Bei {count} Instrument dieses Katalogs ist die Dauer länger oder nicht bekannt."
  other: "Bei {count} Instrumenten dieses Katalogs ist die Dauer länger oder nicht bekannt."
unplaced.age:
  one: "Bei {count} Instrument dieses Katalogs ist das Alter nicht bekannt."
  other: "Bei {count} Instrumenten dieses Katalogs ist das Alter nicht bekannt."
browse.download: Diese Liste herunterladen (Excel)
browse.download_failed: Die Liste ließ sich nicht laden. Laden Sie die Seite neu und versuchen Sie es noch einmal.
sheet.name: Name
sheet.short: Abkürzung
sheet.record: Referenzeintrag
sheet.terms: Bedingungen im Wortlaut
sheet.page: Seite
sort.label: Sortierung
sort.relevance: Beste Treffer
sort.name: Name
sort.year: Jahr, älteste zuerst
sort.-year: Jahr, neueste zuerst
sort.length: Länge, kürzeste zuerst
sort.-length: Länge, längste zuerst
facet.access: Zugang
facet.record: Abgleich mit dem publizierten Instrument
facet.topic: Thema
facet.held: Wortlaut
facet.language: Sprache
facet.length: Anzahl der Items
facet.scoring: Auswertung
facet.clean: Qualität
facet.kind: Art des Eintrags
facet.category: Kategorie
facet.construct: Konstrukt
facet.license: Lizenz
facet.allows: Die Bedingungen erlauben
facet.age: Alter, ganz oder teilweise
facet.time: Bearbeitungszeit
time.limit: "Höchstens {count} Min."
length.1-5: "1–5"
length.6-10: "6–10"
length.11-20: "11–20"
length.21-50: "21–50"
length.51+: Mehr als 50
scoring.yes: Mit Auswertung
clean.yes: Ohne Widersprüche
held.yes: Nur hier vorhandener Wortlaut, keine anderswo publizierten Übersetzungen
topic.depression: Depression
topic.anxiety: Angst
topic.stress: Stress
topic.trauma: Trauma
topic.mental-health: Allgemeine psychische Gesundheit
topic.neurodevelopment: Autismus und ADHS
topic.addiction: Sucht
topic.eating-body: Essen und Körperbild
topic.sleep: Schlaf
topic.health: Gesundheit und Lebensqualität
topic.well-being: Wohlbefinden
topic.coping: Resilienz und Bewältigung
topic.emotion: Emotion und Achtsamkeit
topic.personality: Persönlichkeit
topic.self: Selbstkonzept
topic.motivation: Motivation und Selbstkontrolle
topic.cognition: Kognition
topic.relationships: Beziehungen und Einsamkeit
topic.aggression: Aggression
topic.attitudes: Einstellungen und Überzeugungen
topic.work-education: Arbeit und Bildung
topic.technology: Medien und Technik
kind.worded: Mit Itemtexten
kind.record: Steckbrief
kind.withheld: Wortlaut zurückgehalten
kind.demonstration: Demonstration

access.public: Öffentlich
access.open-license: Offene Lizenz
access.permission-required: Genehmigung erforderlich
access.licensed: Lizenzpflichtig
access.restricted: Eingeschränkt
access.unknown: Bedingungen nicht geprüft
license.title: Lizenz und Zugang
license.public: Sie dürfen es im Rahmen seiner Bedingungen ohne Anfrage in der Forschung verwenden.
license.open-license: Die Datei nennt eine Lizenz, aber keine Zugangsklasse.
license.permission-required: Fragen Sie vor der Verwendung bei den Rechteinhabern an.
license.licensed: Für die Verwendung brauchen Sie eine Lizenz der Rechteinhaber.
license.restricted: Die Datei deutet auf eine Einschränkung hin, nennt aber keine bekannte Zugangsklasse. Fragen Sie vor der Verwendung an.
license.unknown: "Klären Sie die Verwendung vorab mit den Autor:innen oder dem Verlag."
license.says: "In der Datei steht:"
license.record_says: "Laut Referenzeintrag:"
license.Proprietary: Proprietär
license.Other: Eigene Bedingungen
license.read: Bedingungen lesen
license.holder: Rechteinhaber
license.ask: Anfragen an
license.ask_holder: "Die Datei nennt keine Adresse für Anfragen. Wenden Sie sich an die Rechteinhaber oder die Autor:innen."
terms.credit: "Die Urheber:innen müssen genannt werden"
terms.share_alike: Geänderte Fassungen müssen dieselbe Lizenz tragen
terms.keep_notice: Urheber- und Lizenzhinweis müssen erhalten bleiben
terms.fee: Gebühr
terms.source: Quelle
question.research: In der Forschung verwenden
question.commercial: Kommerziell verwenden
question.republish: Wortlaut weiterveröffentlichen
question.adapt: Ändern oder übersetzen
answer.yes: Ja
answer.no: Nein
answer.ask: Erst anfragen
answer.unknown: Nicht bekannt
answer.opinion: "(nur eine Einschätzung)"
basis.holder: Nach Angabe der Rechteinhaber.
basis.quotation: Nach einem Zitat der Rechteinhaber durch Dritte.
basis.opinion: Das ist die Einschätzung einer anderen Sammlung, keine Aussage der Rechteinhaber.
basis.license: Wie es aus der Lizenz folgt.
basis.file: Nach Angabe der Datei.

head.demonstration: Demonstration, nicht validiert
head.model_compiled: Steckbrief, von einem Modell erstellt
head.counted: Gezählt wird
head.own_scores: Der Punktwert der Antwort, nicht ihr Code
head.ages: Alter
head.published_in: Anderswo publiziert auf
head.respondent: Beantwortet von
head.version: Version
unit.minutes: "{range} Min."
unit.years: "{range} Jahre"
respondent.self: Der Person selbst
respondent.clinician: Klinischem Personal
respondent.parent: Einem Elternteil
respondent.teacher: Einer Lehrkraft
respondent.caregiver: Einer Betreuungsperson
respondent.other: Einer anderen Person
cite.title: Zitieren
cite.copy: APA kopieren
cite.partial: "Unvollständiger Datensatz: Dies ist der Satz aus der Datei, der sich nicht sicher zerlegen ließ. Die Downloads enthalten ihn anstelle eines Titels."
cite.missing: "Die Quellenangabe fehlt: Die Datei nennt keine Veröffentlichung."
cite.borrowed: Die Datei nennt kein zitierbares Werk.
cite.look: "Hier finden Sie vielleicht eine:"

items.title: Items
items.none: Die Datei enthält keine Items.
items.withheld: Der Wortlaut wird hier nicht veröffentlicht, weil seine Nutzung eingeschränkt ist. Diese Seite zeigt Aufbau und Auswertung.
items.withheld_by_record: "Der Wortlaut wird hier nicht veröffentlicht: Die Datei nennt keine Zugangsklasse, und laut Referenzeintrag ist die Nutzung oder Weiterveröffentlichung eingeschränkt."
items.withheld_by_twin: "Der Wortlaut wird hier nicht veröffentlicht: Die Datei nennt keine Zugangsklasse, und eine andere Datei dieses Instruments ist beschränkt."
items.withheld_in_doubt: "Der Wortlaut wird hier nicht veröffentlicht: Die Datei nennt keine Zugangsklasse und heißt ähnlich wie ein beschränktes Instrument. Ob es sich um dieses handelt, ist nicht bekannt."
form.coding: Auch codiert
form.length: Auch gebräuchlich mit
form.order: Andere Reihenfolge
items.record: Dieser Eintrag enthält Fakten, aber keinen Wortlaut. Den Wortlaut finden Sie im offiziellen Bogen.
items.form: Zum offiziellen Fragebogen
items.permission: Genehmigung anfragen
items.other_language: "Die Items liegen in der Sprache dieser Seite ({language}) nicht vor."
items.choose_items: Sprache
items.choose_beside: Daneben
items.print: Fragebogen drucken
items.default: Standard
item.reversed: umgepolt
item.relevance: nur wenn
item.mandatory: Pflichtitem
item.optional: freiwillig
item.aliases: heißt auch
item.alias_of: "anderer Name für {item}"
item.session: "Sitzung {label}"
item.run: "Durchgang {label}"
item.term: Ontologiebegriff
scale.answers: Antworten
scale.codes: Antwortcodes
scale.no_answers: Keine Antwort, nicht gewertet
scale.same: "Antworten wie bei {item}"
scale.multiple: Alles Zutreffende ankreuzen
scale.counts: "zählt {score}"
scale.vas: Visuelle Analogskala
scale.number: Eine Zahl
scale.text: Freitext
scale.whole: "Ganze Zahlen {range}"
scale.range: "Werte {range}"
scale.usual: "üblich {range}"
scale.unit: "Einheit:"

scoring.title: Auswertung
scoring.total: Gesamtwert
scoring.none: Die Datei sagt nicht, wie das Instrument ausgewertet wird.
scoring.no_key: Dieser Eintrag hat keinen Auswertungsschlüssel, da keiner bestätigt werden konnte. Entnehmen Sie ihn dem Manual oder der Publikation.
scoring.range: Möglicher Bereich
scoring.stated: "Bereich laut Datei, nicht bestätigt:"
scoring.stated_conflict: "Widerspruch: laut Datei {range}"
scoring.derived: Zwischenwert
scoring.unknown: Dieses Item fehlt in der Datei
scoring.option_scores: Manche Antworten zählen mit dem Wert neben ihrer Option und nicht mit ihrem Code. Mehrere Kreuze werden addiert.
scoring.reversed: "Umgepolt (R):"
scoring.reverse_rule: "zählt jeweils als {sum} − Antwort"
scoring.needs_all: Braucht alle Antworten.
scoring.min_valid:
  one: Verwendet die vorhandenen Antworten, ohne hochzurechnen.
  other: "Braucht mindestens {count} Antworten und wird nicht hochgerechnet."
scoring.cutoffs: Grenzwerte
scoring.source: "Quelle:"
scoring.subscales: Subskalen
scoring.time: "Auswertungsdauer:"
scoring.usage: Hinweise im Auswertungsrezept
method.sum: Summe aus
method.mean: Mittelwert aus
method.min: Minimum aus
method.max: Maximum aus
method.irv: Standardabweichung der nicht umgepolten Antworten auf
method.map: Nachgeschlagen aus
method.formula: Verwendet
method.withheld: Eine Regel mit geschütztem Wortlaut, über
method.unstated: Keine Methode angegeben für
try.title: Auswertung ausprobieren
try.notice: Dies zeigt, wie aus Antworten Werte werden. Es ist keine Diagnose. Nichts wird gespeichert oder gesendet.
try.reset: Leeren

evidence.title: Gütekriterien und Normen
evidence.population: Normstichprobe
evidence.source: Quelle der Normen
fact.Reliability: Reliabilität
fact.Validity: Validität
fact.NormativeData: Normen
fact.Percentiles: Perzentile
fact.InternalConsistency: Interne Konsistenz
fact.CronbachAlpha: Cronbachs α
fact.TestRetest: Retest
fact.ConvergentValidity: Konvergente Validität
fact.Note: Anmerkung
fact.Notes: Anmerkungen
fact.Description: Beschreibung
fact.Values: Werte
fact.Means: Mittelwerte
fact.Sample: Stichprobe
fact.ScoringGuidelines: Auswertung
fact.InterpretationGuidelines: Interpretation
fact.Recommendations: Empfehlungen
fact.Limitations: Einschränkungen
references.title: Literatur
reference.primary: Originalarbeit
reference.manual: Manual
reference.validation: Validierung
reference.translation: Übersetzung
reference.norms: Normen
reference.other: Weitere Arbeiten
translation.title: Übersetzung
translation.none: Die Herkunft der Übersetzungen ist nicht angegeben. Gehen Sie nicht davon aus, dass sie validiert sind.
translation.published: "Anderswo publiziert, hier nicht enthalten:"
translation.see_references: Die Literatur nennt eine Arbeit zur Übersetzung. Mehr gibt die Datei nicht an.
translation.from: Aus
translation.into: Nach
translation.method: Methode
translation.validated: Validiert
translation.yes: Ja, laut Datei
translation.no: Nein
translation.reference: Quelle
translated.forward-backward: Hin- und Rückübersetzung
translated.committee: Durch ein Gremium
translated.parallel: Parallele Übersetzungen
translated.original: Originalwortlaut
translated.validated-translation: Eine validierte Übersetzung
use.title: In einer Studie verwenden
use.workbook: Excel-Arbeitsmappe
use.sidecar: Sidecar (JSON)
use.recipe: Auswertungsrezept (JSON)
use.template: Leere Excel-Vorlage
use.no_wording: Diese Dateien enthalten den Aufbau ohne Wortlaut. Tragen Sie ihn in die Arbeitsmappe ein, sobald Sie ihn verwenden dürfen.
use.only_structure: Diese Dateien enthalten den Aufbau ohne Wortlaut.
use.command: "Um es in einen PRISM-Datensatz zu übernehmen, laden Sie das Sidecar herunter und führen Sie dies mit den Angaben Ihrer Studie aus:"
use.command_recipe: "Um es in einen PRISM-Datensatz zu übernehmen, laden Sie Sidecar und Rezept in einen Ordner und führen Sie dies mit den Angaben Ihrer Studie aus:"
use.copy: Kopieren
use.choose: Wählen Sie Ihr Werkzeug
use.download: "Für {tool} herunterladen"
use.other_languages: "Eine Datei enthält eine Sprache. Weitere:"
use.left_behind: "Nicht übernommen für {tool}"
use.left_out: Für kein Werkzeug übernommen
use.cannot: "Aus diesem Instrument ließ sich keine Datei für {tool} erstellen."
use.partial: "Ein Teil des Wortlauts fehlt in: {names}. Die Befragten sehen ihn in einer anderen Sprache."
use.variant: "Dies ist die Variante „{name}“. Damit sie so ausgewertet wird, nennen Sie die Antworttabelle etwa {file}."
use.excel: Items, Skalen und Auswertung in einer Tabelle lesen oder bearbeiten.
steps.limesurvey.1: Wählen Sie Umfrage erstellen → Importieren und laden Sie die .txt-Datei hoch.
steps.limesurvey.2: Beantworten Sie sie einmal in der Vorschau und aktivieren Sie sie dann.
steps.limesurvey.3: Behalten Sie die Fragecodes bei, damit prism-catalog die exportierten Antworten auswerten kann.
steps.redcap.1: Wählen Sie im Online Designer Upload instrument ZIP. Entpacken Sie die Datei nicht.
steps.redcap.2: "Das fügt ein Formular hinzu. Laden Sie den Inhalt nie als Data Dictionary hoch: Das ersetzt den ganzen Aufbau Ihres Projekts."
steps.redcap.3: Aktivieren Sie das Formular als Umfrage und beantworten Sie es einmal selbst.
steps.qualtrics.1: Wählen Sie in einer Umfrage Tools → Import/Export → Import survey und die .txt-Datei.
steps.qualtrics.2: Legen Sie Bedingungen und Pflichtfragen von Hand fest und beantworten Sie sie einmal selbst.
steps.qualtrics.3: Behalten Sie die Namen der Fragen bei, damit prism-catalog die exportierten Antworten auswerten kann.
steps.xlsform.1: Wählen Sie in KoboToolbox New → Upload an XLSForm. In ODK Central erstellen Sie aus der Datei ein neues Formular.
steps.xlsform.2: Beantworten Sie es einmal in der Vorschau und veröffentlichen Sie es dann.
steps.xlsform.3: Behalten Sie die Feldnamen bei, damit prism-catalog die exportierten Antworten auswerten kann.
steps.fhir.1: Senden Sie diese Questionnaire-Ressource an Ihren FHIR-Server oder öffnen Sie sie in einem Formularprogramm wie LHC-Forms.
steps.fhir.2: Für Skalenwerte muss das Programm die Ausdrücke von Structured Data Capture (SDC) beherrschen.
steps.fhir.3: Beantworten Sie den Fragebogen einmal selbst und prüfen Sie Bedingungen und Sprachen.
files.title: Weitere Dateien dieses Instruments
files.link: Weitere Dateien
files.lead: Sie gehören zum selben Referenzeintrag. Die verlässlichste steht zuerst. Ihr Wortlaut wurde nicht verglichen.
files.better: "Eine verlässlichere Datei:"
files.record: "Der Referenzeintrag des veröffentlichten Instruments:"
files.all: "Alle {count} Dateien"
others.title: Zum selben Thema
others.lead: "Sie sind kein gleichwertiger Ersatz: Werte, Normen und Grenzwerte lassen sich nicht von einem Instrument auf ein anderes übertragen."
others.free: Für die Forschung ohne Erlaubnis nutzbar
others.rest: Zuerst die Bedingungen prüfen
others.see_free: Andere zu diesem Thema brauchen für die Forschung keine Erlaubnis
others.all: "Alle zu „{topic}“"
file.title: Über diesen Eintrag
file.model_compiled: Dieser Steckbrief wurde von einem Sprachmodell aus den unten genannten Quellen zusammengestellt. Gleichen Sie Schlüssel und Bedingungen mit dem offiziellen Fragebogen ab, bevor Sie sich darauf verlassen.
file.demonstration: Dieses Instrument wurde erfunden, um den Katalog vorzuführen. Es ist nicht validiert und weder für Forschung noch für Versorgung gedacht.
file.name: Datei
file.created: "erstellt am {date}"
file.source: Übernommen aus
import.from: Importiert aus
import.source: Herkunftsbibliothek
import.revision: "Stand {revision}"
import.incomplete: Nicht alles ließ sich übernehmen
import.left_out: Was der Import nicht übernehmen konnte
import.label: "Die Angabe der Herkunftsbibliothek, die nur deren Einschätzung ist:"
file.sources: Quellen
file.accessed: "eingesehen am {date}"
file.keywords: Schlagwörter
file.other_names: Auch bekannt als
file.second_check: "Am {date} ein zweites Mal geprüft. Eine weitere Quelle bestätigte:"
file.nothing: nichts
file.response_type: Eingabeart
file.equipment: Geräte
file.supervisor: Aufsicht
file.location: Ort
file.findings:
  one: "{count} kleinerer Befund in der Datei"
  other: "{count} kleinere Befunde in der Datei"
covers.citation: Quellenangabe
covers.items: Items
covers.scoring: Auswertung
covers.cutoffs: Grenzwerte
covers.terms: Bedingungen
covers.description: Beschreibung
covers.evidence: Reliabilität, Alter oder Dauer
covers.translations: Übersetzungen

compare.title: Instrumente vergleichen
compare.go: Vergleichen und zitieren
compare.clear: Leeren
compare.empty: Kreuzen Sie Instrumente in der Liste an, um sie hier zu vergleichen. Dafür ist JavaScript nötig.
compare.change: Auswahl ändern
compare.share: Link zu diesem Vergleich kopieren
compare.bibliography: Literaturverzeichnis
compare.construct: Konstrukt
compare.year: Jahr
compare.length: Items
compare.time: Dauer
compare.scale: Antwortskala
compare.languages: Sprachen
compare.access: Lizenz und Zugang
compare.basis: Wer das sagt
compare.scores: Skalenwerte
compare.quality: Mängel
compare.none_found: Keine gefunden
battery.title: Als eine Umfrage
battery.order: "In dieser Reihenfolge:"
battery.total: "Insgesamt:"
battery.terms: Zuerst zu klärende Bedingungen
battery.settled: Alle dürfen laut Angabe in der Forschung verwendet werden. Für jede andere Nutzung siehe die Tabelle oben.
battery.left_out: Nicht enthalten
battery.withheld: Der Wortlaut ist geschützt.
battery.record: Dieser Katalog enthält den Wortlaut nicht.
battery.failed: Aus der Datei ließ sich keine Umfrage erstellen.
battery.cannot: "Dieses Werkzeug kann Folgendes nicht aufnehmen. Ändern Sie die Auswahl:"
battery.clash: "Diese Instrumente hätten einen Feldnamen gemeinsam. Laden Sie sie einzeln herunter:"
battery.fallback: "Die Befragten sehen diese ganz oder teilweise in einer anderen Sprache:"
battery.unknown_language: "Diese Sprachen kennt das Werkzeug nicht:"

quality.title: Qualität dieser Bibliothek
quality.lead: Was die Prüfungen ergaben. Ein Fehler macht eine Datei unbrauchbar, eine Warnung ist ein Widerspruch oder eine Abweichung vom publizierten Instrument oder vom Format, und ein Hinweis ist ein Rat.
quality.instruments: Instrumente
quality.instrument: Instrument
quality.warnings: Warnungen
quality.notes: Hinweise
quality.left_out: Ausgelassene Dateien
quality.none: Die Prüfungen haben nichts gefunden.
quality.by_code: Befunde nach Art
quality.by_instrument: Was zu beheben ist, das Schwerste zuerst
quality.wrong: Was nicht stimmt
quality.lesser: Nur kleinere Mängel
quality.other: Befunde in anderen Dateien
quality.finding: Befund
quality.code: Code
quality.severity: Schwere
quality.files: Dateien
quality.count: Befunde
quality.coverage: Abdeckung der Übersetzungen
quality.complete: Alle Items
quality.partial: Einige Items
quality.absent: Keine Items
quality.coverage_note: Gezählt werden die Instrumente, deren Wortlaut hier veröffentlicht ist.
severity.error: Fehler
severity.warning: Warnung
severity.note: Hinweis
record.title: Abgleich
record.agrees: Stimmt mit dem Referenzeintrag überein
record.departs: Weicht vom Referenzeintrag ab
record.unchecked: Nicht abgeglichen
record.lead: "Diese Datei wurde mit dem Referenzeintrag des publizierten Instruments „{name}“ abgeglichen. Was die Tabelle nicht nennt, wurde nicht verglichen."
record.adaptation: "Diese Datei ist eine Bearbeitung von „{name}“; Items und Schlüssel wurden deshalb nicht verglichen. Normen und Grenzwerte des Originals gelten womöglich nicht."
record.none: Diese Datei wurde nur in sich geprüft, nicht gegen einen Referenzeintrag. Vergleichen Sie sie vor der Verwendung mit dem offiziellen Bogen.
record.never_wording: Wortlaut und Übersetzungen werden nie verglichen, denn Referenzeinträge enthalten keine. Prüfen Sie sie am offiziellen Bogen.
record.sources: Quellen des Referenzeintrags
record.borrowed: aus dem Referenzeintrag
record.file: Diese Datei
record.published: Publiziertes Instrument
record.paper: Publikation öffnen
record.warning: Diese Datei weicht vom publizierten Instrument ab.
verdict.agrees: stimmt überein
verdict.departs: weicht ab
verdict.differs: anders, ohne Folgen für die Werte
aspect.items: Zahl der Items
aspect.direction: Höchster Code bedeutet
aspect.codes: Codes
aspect.steps: Antwortstufen
aspect.reversed: Umgepolte Items
aspect.subscales: Subskalen
aspect.method: Methode
aspect.citation: Quelle
aspect.terms: Bedingungen
side.most: am meisten oder ja
side.least: am wenigsten oder nein
side.none: keine
side.some: einige
side.sum: Summe
side.mean: Mittelwert
badge.fewer: "{file} von {published} Items"
badge.more: "{file} statt {published} Items"
badge.all: Codes verkehrt herum
badge.some: Einige Codes verkehrt herum
badge.shifted: "Codes {file} statt {published}"
badge.steps: Andere Antwortskala
badge.reversed: Andere Items umgepolt
badge.no-subscales: Subskalen fehlen
badge.subscales: Andere Subskalen
badge.method: Andere Auswertungsmethode
badge.work: Zitiert ein anderes Werk
badge.doi: Falsche DOI
badge.freer: Bedingungen zu großzügig
badge.item-count: "{actual} Items, {stated} angegeben"
badge.range-mismatch: Angegebener Bereich stimmt nicht
departure.fewer: "Sie hat nur {file} der {published} Items; ihre Werte sind daher nicht die des publizierten Instruments."
departure.more: "Sie hat {file} Items, das publizierte Instrument hat {published}."
departure.all: "Ihre Codes laufen verkehrt herum: Antworten, die hoch zählen sollten, zählen niedrig."
departure.some: "Die Codes dieser Items laufen verkehrt herum: {file}."
departure.shifted: "Ihre Codes laufen {file} statt {published}; publizierte Normen und Grenzwerte gelten daher nicht."
departure.steps: "Ihre Antwortskala ({file}) hat eine andere Stufenzahl als die publizierte ({published})."
departure.reversed: "Sie polt nicht dieselben Items um. Hier: {file}. Publiziert: {published}."
departure.no-subscales: "Sie wertet die publizierten Subskalen nicht aus: {published}."
departure.subscales: Ihre Subskalen haben andere Items als die publizierten.
departure.method: "Sie wertet nach einer anderen Methode aus. Hier: {file}. Publiziert: {published}."
departure.work: "Laut Referenzeintrag ist ein anderes Werk zu zitieren: {published}"
departure.doi: "Laut Referenzeintrag hat dieses Werk die DOI {published}, nicht {file}."
departure.freer: "Die Datei erlaubt mehr als der Referenzeintrag. Die Datei: {file}. Der Eintrag: {published}."

conflict.title: Die Datei widerspricht sich hier.
conflict.more: "{count} weitere"
conflict.range-mismatch: "Für „{score}“ ist der Bereich {stated} angegeben, die Items ergeben aber {possible}."
conflict.unknown-item: "„{score}“ verwendet Items, die in der Datei fehlen: {items}."
conflict.unknown-item.reversed: "Die Liste der umgepolten Items nennt solche, die in der Datei fehlen: {items}."
conflict.unknown-item.reference: "{item}: verweist auf {items}, was in der Datei fehlt."
conflict.reverse-conflict: "{item}: an einer Stelle umgepolt, an anderer nicht. Hier wird umgepolt gerechnet."
conflict.reverse-conflict.scale: "{item}: umgepolt im Bereich {stated}, die Antworten reichen aber über {possible}."
conflict.score-conflict: "„{score}“ ist auf zwei verschiedene Arten definiert."
conflict.score-conflict.twice: "„{score}“ zählt {items} doppelt."
conflict.cutoff-overlap: "Die Bereiche {first} und {second} von „{score}“ überschneiden sich."
conflict.cutoff-range: "Der Grenzwert {band} von „{score}“ liegt außerhalb der möglichen Werte {possible}."
conflict.no-answer-code: "{item}: Der Code {codes} steht offensichtlich für keine Antwort, ist aber nicht so ausgewiesen. Er zählt als Lücke."
conflict.no-answer-code.doubtful: "{item}: Der Code {codes} steht vielleicht für keine Antwort; daher wird daraus kein Wert berechnet."
conflict.cutoff-gap: "„{score}“ kann {value} betragen, was zwischen zwei Bereichen liegt."
conflict.total-items: "„{score}“ lässt {items} aus: Alter, Geschlecht und Mengenangaben geben keine Punkte."
conflict.total-items.odd: "„{score}“ zählt {items} mit, eine Kategorie oder eine Zahl, die den übrigen Items nicht gleicht."
conflict.reverse-conflict.misplaced: "Das Rezept nennt umgepolte Items an einer Stelle, an der das keine Wirkung hat."
conflict.reverse-conflict.unreversed: "„{score}“ verwendet {items} ohne Umpolung, obwohl anderswo umgepolt."
conflict.bad-formula: "Die Formel von „{score}“ lässt sich nicht berechnen."
conflict.item-count: "Sie gibt {stated} Items an, enthält aber {actual}."
conflict.item-count.variant: "Die Variante „{variant}“ sollte {stated} Items haben, hat aber {actual}."
conflict.item-count.name: "Der Name verspricht {stated} Items, die Datei enthält aber {actual}. Sie ist womöglich unvollständig."
conflict.level-bounds: "{item}: Antwortoptionen und Grenzen passen nicht zusammen."
conflict.option-scores: "{item}: Die Optionen und ihre Werte passen nicht zusammen."
conflict.alias-cycle: "{item}: Diese Namen verweisen nur aufeinander, nie auf ein Item."
conflict.ambiguous-name: "{item}: Ein Name steht für zwei Items."
conflict.undeclared-variant: "Die Variante „{variant}“ wird verwendet, ist aber nicht deklariert."
conflict.access-conflict: "Die Zugangsklasse ist „{access}“, was nicht zur Lizenz {license} passt."
conflict.access-conflict.terms: Die Angaben dazu, was erlaubt ist, passen nicht zur Zugangsklasse oder zur Lizenz.

code.unreadable: Datei nicht lesbar
code.too-large: Datei zu groß
code.duplicate-key: Schlüssel doppelt
code.duplicate-id: Zwei Dateien mit einer ID
code.encoding: Fragliche Zeichenkodierung
code.not-a-sidecar: Kein Sidecar
code.overridden: Ersetzt eine frühere Datei
code.orphan-recipe: Rezept ohne Sidecar
code.duplicate-recipe: Ein zweites Rezept
code.recipe-name: Rezept nennt ein anderes Instrument
code.schema: Weicht vom Format ab
code.unknown-field: Unbekanntes Feld
code.markup: HTML im Wortlaut
code.garbled-text: Verstümmelte Zeichen
code.no-items: Keine Items
code.item-count: Itemzahl weicht ab
code.level-bounds: Optionen und Grenzen weichen ab
code.option-scores: Optionen und Werte passen nicht
code.alias-cycle: Aliase im Kreis
code.ambiguous-name: Mehrdeutiger Itemname
code.undeclared-variant: Nicht deklarierte Variante
code.unclear-relevance: Unklare Bedingung
code.wording-flag: Wortlaut trotz Kennzeichnung
code.range-mismatch: Angegebener Bereich ist nicht der mögliche
code.unknown-item: Nennt ein fehlendes Item
code.reverse-conflict: Umpolung widersprüchlich
code.score-conflict: Skalenwert widersprüchlich
code.cutoff-overlap: Bereiche überschneiden sich
code.cutoff-range: Grenzwert außerhalb des Bereichs
code.no-answer-code: Nicht ausgewiesener Code für keine Antwort
code.cutoff-gap: Lücke zwischen Bereichen
code.total-items: Items des Gesamtwerts unklar
code.prism-differs: PRISM wertet vielleicht anders aus
code.bad-formula: Fehlerhafte Formel
code.not-calculable: Wert wird nicht berechnet
code.record-items: Andere Itemzahl als publiziert
code.record-direction: Codes laufen andersherum
code.record-codes: Andere Codes als publiziert
code.record-key: Anderer Schlüssel als publiziert
code.record-citation: Anderes Werk als Quelle
code.record-terms: Großzügigere Bedingungen als im Referenzeintrag
code.record-unknown: Nennt einen Referenzeintrag, den es nicht gibt
code.record-unclear: Heißt ähnlich wie ein beschränktes Instrument
code.missing-translation: Übersetzung fehlt
code.untranslated: Nicht übersetzt
code.language-tag: Ungültiges Sprachkürzel
code.translation-provenance: Herkunft der Übersetzung nicht angegeben
code.license-unclear: Nutzungsbedingungen unklar
code.access-missing: Keine Zugangsklasse
code.access-conflict: Zugang widerspricht der Lizenz
code.republish-unclear: Bedingungen scheinen die Weiterveröffentlichung zu verbieten
code.wording-in-name: Ein Name wiederholt zurückgehaltenen Wortlaut
code.wording-shared: Enthält den Wortlaut einer beschränkten Datei
code.authors-split: Namen zerteilt
code.authors-missing: "Keine Autor:innen"
code.doi-format: DOI nicht in reiner Form
code.citation-leftovers: Reste in der Quellenangabe
code.citation-missing: Keine Quellenangabe

js.results:
  one: "{count} Instrument"
  other: "{count} Instrumente"
js.items:
  one: "{count} Item"
  other: "{count} Items"
js.files:
  one: "{count} Datei"
  other: "{count} Dateien"
js.languages: "{count} Sprachen"
js.published_in: "anderswo publiziert: {names}"
js.select: "{name} auswählen"
js.selected: "{count} ausgewählt"
js.without: "Ohne „{name}“ ({count})"
js.dropped: "Kein Instrument enthält alle Wörter; diese passen am besten. Weggelassen: {names}"
js.lacks: "ohne {names}"
js.quoted: "„{text}“"
js.filters: alle Filter
js.copied: Kopiert
js.not_stated: nicht angegeben
js.unknown_ids: "Nicht in diesem Katalog: {names}"
js.incomplete: braucht mehr Antworten
js.invalid: eine Antwort liegt außerhalb ihrer Grenzen
