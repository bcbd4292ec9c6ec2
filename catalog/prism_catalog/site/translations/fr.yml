# Model-written translation of en.yml.
site.name: Catalogue d’instruments
site.footer: Les droits sur chaque instrument restent à leurs titulaires.
site.dark: Passer au mode sombre
site.light: Passer au mode clair
bar.label: Catalogue
bar.all: Tous les instruments
bar.quality: Qualité
bar.language: Langue
pager.label: Pages
sections.label: Sur cette page
js.fallback: "Indisponible dans cette langue. Affiché en : {language}"
search.label: Rechercher dans le catalogue
search.hint: Nom, auteur, thème ou texte d’un item
search.in_catalog: Rechercher dans les instruments et leurs items
disk.notice: Cette page a été ouverte depuis le disque. La recherche, les filtres, la comparaison, l’essai de la cotation et le changement de langue des items nécessitent un serveur web.

browse.title: Trouver un instrument
browse.commit: "Généré à partir du commit {commit} de"
browse.lead:
  one: "{count} questionnaire, avec ses conditions d’utilisation, sa cotation et sa citation."
  other: "{count} questionnaires, chacun avec ses conditions d’utilisation, sa cotation et sa citation."
browse.filters: Filtres
browse.reset: Réinitialiser
browse.more: Afficher plus
browse.empty: Aucun instrument ne correspond.
browse.spelling: Essayez moins de mots ou des mots plus généraux, ou vérifiez l’orthographe.
browse.host: Autres pages de ce site
browse.topics: Commencer par un thème
unplaced.topic:
  one: "{count} instrument de ce catalogue n’a pas de thème. Utilisez la recherche pour le trouver."
  other: "{count} instruments de ce catalogue n’ont pas de thème. Utilisez la recherche pour les trouver."
unplaced.time:
  one: "Pour {count} instrument de ce catalogue, la durée est plus longue ou inconnue."
  other: "Pour {count} instruments de ce catalogue, la durée est plus longue ou inconnue."
unplaced.age:
  one: "Pour {count} instrument de ce catalogue, l’âge est inconnu."
  other: "Pour {count} instruments de ce catalogue, l’âge est inconnu."
browse.download: Télécharger cette liste (Excel)
browse.download_failed: La liste n’a pas pu être chargée. Rechargez la page et réessayez.
sheet.name: Nom
sheet.short: Abréviation
sheet.record: Fiche de référence
sheet.terms: Conditions telles qu’énoncées
sheet.page: Page
sort.label: Trier par
sort.relevance: Pertinence
sort.name: Nom
sort.year: Année croissante
sort.-year: Année décroissante
sort.length: Longueur croissante
sort.-length: Longueur décroissante
facet.access: Accès
facet.record: Par rapport à l’instrument publié
facet.topic: Thème
facet.held: Libellé
facet.language: Langue
facet.length: Nombre d’items
facet.scoring: Cotation
facet.clean: Qualité
facet.kind: Type de fiche
facet.category: Catégorie
facet.construct: Construit
facet.license: Licence
facet.allows: Les conditions permettent
facet.age: Âges, en tout ou en partie
facet.time: Durée de passation
time.limit: "{count} min au plus"
length.1-5: "1–5"
length.6-10: "6–10"
length.11-20: "11–20"
length.21-50: "21–50"
length.51+: Plus de 50
scoring.yes: Avec cotation
clean.yes: Sans contradiction
held.yes: Seulement le libellé présent ici, sans les traductions publiées ailleurs
topic.depression: Dépression
topic.anxiety: Anxiété
topic.stress: Stress
topic.trauma: Traumatisme
topic.mental-health: Santé mentale générale
topic.neurodevelopment: Autisme et TDAH
topic.addiction: Addiction
topic.eating-body: Alimentation et image du corps
topic.sleep: Sommeil
topic.health: Santé et qualité de vie
topic.well-being: Bien-être
topic.coping: Résilience et adaptation
topic.emotion: Émotions et pleine conscience
topic.personality: Personnalité
topic.self: Concept de soi
topic.motivation: Motivation et maîtrise de soi
topic.cognition: Cognition
topic.relationships: Relations et solitude
topic.aggression: Agressivité
topic.attitudes: Attitudes et croyances
topic.work-education: Travail et éducation
topic.technology: Médias et technologie
kind.worded: Avec le texte des items
kind.record: Fiche de référence
kind.withheld: Texte non publié
kind.demonstration: Démonstration

access.public: Public
access.open-license: Licence ouverte
access.permission-required: Autorisation requise
access.licensed: Licence requise
access.restricted: Accès restreint
access.unknown: Conditions non vérifiées
license.title: Licence et accès
license.public: Vous pouvez l’utiliser en recherche sans demander, dans le respect de ses conditions.
license.open-license: Le fichier indique une licence, mais pas de classe d’accès.
license.permission-required: Demandez l’accord du titulaire des droits avant de l’utiliser.
license.licensed: Il vous faut une licence du titulaire des droits pour l’utiliser.
license.restricted: Le fichier signale une restriction sans donner de classe d’accès connue. Renseignez-vous avant de l’utiliser.
license.unknown: Renseignez-vous auprès des auteurs ou de l’éditeur avant de l’utiliser.
license.says: "Le fichier indique :"
license.record_says: "Selon la fiche de référence :"
license.Proprietary: Propriétaire
license.Other: Conditions propres
license.read: Lire les conditions
license.holder: Titulaire des droits
license.ask: Où demander
license.ask_holder: Le fichier ne donne pas d’adresse pour l’autorisation. Adressez-vous au titulaire des droits ou aux auteurs.
terms.credit: Vous devez créditer les auteurs
terms.share_alike: Les versions modifiées doivent garder la même licence
terms.keep_notice: Vous devez conserver la mention de droits et de licence
terms.fee: Frais
terms.source: Source
question.research: Utiliser en recherche
question.commercial: Utiliser commercialement
question.republish: Republier le libellé
question.adapt: Modifier ou traduire
answer.yes: Oui
answer.no: Non
answer.ask: Demander d’abord
answer.unknown: Inconnu
answer.opinion: "(simple avis)"
basis.holder: Selon le titulaire des droits.
basis.quotation: D’après une citation du titulaire des droits par un tiers.
basis.opinion: C’est l’avis d’une autre bibliothèque, et non une déclaration du titulaire des droits.
basis.license: D’après la licence.
basis.file: Selon le fichier.

head.demonstration: Démonstration, non validé
head.model_compiled: Fiche de référence, compilée par un modèle
head.counted: Ce qui compte
head.own_scores: Le score de la réponse, non son code
head.ages: Âges
head.published_in: Publié ailleurs en
head.respondent: Rempli par
head.version: Version
unit.minutes: "{range} min"
unit.years: "{range} ans"
respondent.self: La personne elle-même
respondent.clinician: Un clinicien
respondent.parent: Un parent
respondent.teacher: Un enseignant
respondent.caregiver: Un aidant
respondent.other: Une autre personne
cite.title: Comment citer
cite.copy: Copier (APA)
cite.partial: "Notice partielle : cette phrase du fichier n’a pas pu être décomposée avec certitude. Les téléchargements la donnent à la place du titre."
cite.missing: "La référence manque : le fichier ne cite aucune publication."
cite.borrowed: Le fichier ne nomme aucun ouvrage à citer.
cite.look: "Vous en trouverez peut-être une ici :"

items.title: Items
items.none: Le fichier ne contient aucun item.
items.withheld: Le texte n’est pas publié ici, car son usage est restreint. Cette page montre la structure et la cotation.
items.withheld_by_record: "Le libellé n’est pas publié ici : le fichier n’indique aucune classe d’accès et, selon sa fiche de référence, l’usage ou la republication est restreint."
items.withheld_by_twin: "Le libellé n’est pas publié ici : le fichier n’indique aucune classe d’accès, et un autre fichier de cet instrument est restreint."
items.withheld_in_doubt: "Le libellé n’est pas publié ici : le fichier n’indique aucune classe d’accès et porte un nom proche de celui d’un instrument restreint. On ne sait pas s’il s’agit de cet instrument."
form.coding: Aussi codé
form.length: Aussi utilisé avec
form.order: Autre ordre
items.record: Cette fiche contient des faits, sans le libellé. Prenez le libellé dans le formulaire officiel.
items.form: Obtenir le formulaire officiel
items.permission: Demander l’autorisation
items.other_language: "Les items ne sont pas disponibles dans la langue de cette page ({language})."
items.choose_items: Afficher en
items.choose_beside: En regard de
items.print: Imprimer le questionnaire
items.default: par défaut
item.reversed: inversé
item.relevance: posé si
item.mandatory: obligatoire
item.optional: facultatif
item.aliases: aussi nommé
item.alias_of: "autre nom de {item}"
item.session: "session {label}"
item.run: "passation {label}"
item.term: Terme d’ontologie
scale.answers: Réponses
scale.codes: Codes de réponse
scale.no_answers: Non-réponse, non cotée
scale.same: "Mêmes réponses que {item}"
scale.multiple: Cochez tout ce qui s’applique
scale.counts: "vaut {score}"
scale.vas: Échelle visuelle analogique
scale.number: Un nombre
scale.text: Texte libre
scale.whole: "Nombres entiers {range}"
scale.range: "Valeurs {range}"
scale.usual: "habituellement {range}"
scale.unit: "Unité :"

scoring.title: Cotation
scoring.total: Total
scoring.none: Le fichier ne dit pas comment coter l’instrument.
scoring.no_key: Cette fiche n’a pas de clé de cotation, faute d’avoir pu en confirmer une. Prenez-la dans le manuel ou la publication.
scoring.range: Étendue possible
scoring.stated: "Étendue indiquée, non confirmée :"
scoring.stated_conflict: "Conflit : le fichier indique {range}"
scoring.derived: valeur intermédiaire
scoring.unknown: Cet item n’est pas dans le fichier
scoring.option_scores: Certaines réponses valent le score indiqué près de leur option, et non leur code. Plusieurs coches s’additionnent.
scoring.reversed: "Inversés (R) :"
scoring.reverse_rule: "chacun compte pour {sum} − réponse"
scoring.needs_all: Nécessite toutes les réponses.
scoring.min_valid:
  one: Utilise les réponses présentes, sans prorata.
  other: "Nécessite au moins {count} réponses, sans prorata."
scoring.cutoffs: Seuils
scoring.source: "Source :"
scoring.subscales: Sous-échelles
scoring.time: "Durée de cotation :"
scoring.usage: Notes de la recette de cotation
method.sum: Somme de
method.mean: Moyenne de
method.min: Minimum de
method.max: Maximum de
method.irv: Écart-type des réponses non inversées à
method.map: Recodé à partir de
method.formula: Utilise
method.withheld: Une règle citant un texte restreint, sur
method.unstated: Aucune méthode indiquée pour
try.title: Essayer la cotation
try.notice: Ceci montre comment les réponses deviennent des scores. Ce n’est pas un diagnostic. Rien n’est enregistré ni envoyé.
try.reset: Effacer

evidence.title: Fidélité, validité et normes
evidence.population: Échantillon normatif
evidence.source: Source des normes
fact.Reliability: Fidélité
fact.Validity: Validité
fact.NormativeData: Normes
fact.Percentiles: Centiles
fact.InternalConsistency: Cohérence interne
fact.CronbachAlpha: α de Cronbach
fact.TestRetest: Test-retest
fact.ConvergentValidity: Validité convergente
fact.Note: Note
fact.Notes: Notes
fact.Description: Description
fact.Values: Valeurs
fact.Means: Moyennes
fact.Sample: Échantillon
fact.ScoringGuidelines: Cotation
fact.InterpretationGuidelines: Interprétation
fact.Recommendations: Recommandations
fact.Limitations: Limites
references.title: Références
reference.primary: Publication princeps
reference.manual: Manuel
reference.validation: Validation
reference.translation: Traduction
reference.norms: Normes
reference.other: Autres travaux
translation.title: Traduction
translation.none: L’origine des traductions n’est pas indiquée. Ne supposez pas qu’elles sont validées.
translation.published: "Publié ailleurs, absent d’ici :"
translation.see_references: Les références citent un travail sur la traduction. Le fichier n’en dit pas plus.
translation.from: Depuis
translation.into: Vers
translation.method: Méthode
translation.validated: Validée
translation.yes: Oui, selon le fichier
translation.no: Non
translation.reference: Référence
translated.forward-backward: Traduction et rétrotraduction
translated.committee: Par un comité
translated.parallel: Traductions parallèles
translated.original: Texte original
translated.validated-translation: Une traduction validée
use.title: Utiliser dans une étude
use.workbook: Classeur Excel
use.sidecar: Sidecar (JSON)
use.recipe: Recette de cotation (JSON)
use.template: Modèle Excel vierge
use.no_wording: Ces fichiers contiennent la structure, sans le texte. Saisissez-le dans le classeur dès que vous pouvez l’utiliser.
use.only_structure: Ces fichiers contiennent la structure, sans le texte.
use.command: "Pour l’intégrer à un jeu de données PRISM, téléchargez le sidecar et lancez ceci avec les détails de votre étude :"
use.command_recipe: "Pour l’intégrer à un jeu de données PRISM, téléchargez le sidecar et la recette dans un même dossier et lancez ceci avec les détails de votre étude :"
use.copy: Copier
use.choose: Choisissez votre outil
use.download: "Télécharger pour {tool}"
use.other_languages: "Un fichier contient une seule langue. Autres :"
use.left_behind: "Non repris pour {tool}"
use.left_out: Non repris, quel que soit l’outil
use.cannot: "Aucun fichier pour {tool} n’a pu être créé à partir de cet instrument."
use.partial: "Une partie du texte manque en : {names}. Les répondants la voient dans une autre langue."
use.variant: "Il s’agit de la variante « {name} ». Pour la coter comme telle, nommez le tableau des réponses par exemple {file}."
use.excel: Lisez ou modifiez les items, les échelles et la cotation dans un tableur.
steps.limesurvey.1: Choisissez Créer un questionnaire → Importer et envoyez le fichier .txt.
steps.limesurvey.2: Répondez-y une fois dans l’aperçu, puis activez-le.
steps.limesurvey.3: Gardez les codes des questions, pour que prism-catalog puisse coter les réponses exportées.
steps.redcap.1: Dans l’Online Designer, choisissez Upload instrument ZIP. Ne décompressez pas le fichier.
steps.redcap.2: Cela ajoute un formulaire. N’envoyez jamais son contenu comme Data Dictionary, qui remplace toute la structure de votre projet.
steps.redcap.3: Activez le formulaire comme enquête et répondez-y une fois vous-même.
steps.qualtrics.1: Dans une enquête, choisissez Tools → Import/Export → Import survey, puis le fichier .txt.
steps.qualtrics.2: Réglez à la main les conditions et les réponses obligatoires, et répondez-y une fois vous-même.
steps.qualtrics.3: Gardez les noms des questions, pour que prism-catalog puisse coter les réponses exportées.
steps.xlsform.1: Dans KoboToolbox, choisissez New → Upload an XLSForm. Dans ODK Central, créez un formulaire à partir du fichier.
steps.xlsform.2: Répondez-y une fois dans l’aperçu, puis déployez-le ou publiez-le.
steps.xlsform.3: Gardez les noms des champs, pour que prism-catalog puisse coter les réponses exportées.
steps.fhir.1: Envoyez cette ressource Questionnaire à votre serveur FHIR, ou ouvrez-la dans un outil de formulaires tel que LHC-Forms.
steps.fhir.2: Pour les scores, l’outil doit prendre en charge les expressions de Structured Data Capture (SDC).
steps.fhir.3: Répondez-y une fois vous-même, et vérifiez les conditions et les langues.
files.title: Autres fichiers de cet instrument
files.link: Autres fichiers
files.lead: Ils relèvent de la même fiche de référence. Le plus fiable vient en premier. Leur libellé n’a pas été comparé.
files.better: "Un fichier plus fiable :"
files.record: "La fiche de l’instrument publié :"
files.all: "Les {count} fichiers"
others.title: Sur le même thème
others.lead: "Ce ne sont pas des équivalents : les scores, normes et seuils ne se transposent pas d’un instrument à l’autre."
others.free: Sans autorisation pour la recherche
others.rest: Vérifiez d’abord les conditions
others.see_free: D’autres sur ce thème s’utilisent en recherche sans autorisation
others.all: "Tout sur « {topic} »"
file.title: À propos de cette fiche
file.model_compiled: Cette fiche a été compilée par un modèle de langage à partir des sources ci-dessous. Vérifiez la clé et les conditions sur le formulaire officiel avant de vous y fier.
file.demonstration: Cet instrument a été inventé pour présenter le catalogue. Il n’est pas validé et n’est destiné ni à la recherche ni aux soins.
file.name: Fichier
file.created: "créé le {date}"
file.source: Tiré de
import.from: Importé de
import.source: Bibliothèque d’origine
import.revision: "révision {revision}"
import.incomplete: Tout n’a pas pu être repris
import.left_out: Ce que l’import n’a pas pu reprendre
import.label: "La mention de la bibliothèque d’origine, qui n’est que son avis :"
file.sources: Sources
file.accessed: "consulté le {date}"
file.keywords: Mots-clés
file.other_names: Aussi appelé
file.second_check: "Vérifié une seconde fois le {date}. Une autre source a confirmé :"
file.nothing: rien
file.response_type: Mode de réponse
file.equipment: Matériel
file.supervisor: Supervision
file.location: Lieu
file.findings:
  one: "{count} remarque mineure sur le fichier"
  other: "{count} remarques mineures sur le fichier"
covers.citation: référence
covers.items: items
covers.scoring: cotation
covers.cutoffs: seuils
covers.terms: conditions
covers.description: description
covers.evidence: fidélité, âges ou durée
covers.translations: traductions

compare.title: Comparer des instruments
compare.go: Comparer et citer
compare.clear: Effacer
compare.empty: Cochez des instruments dans la liste pour les comparer ici. JavaScript est nécessaire.
compare.change: Modifier la sélection
compare.share: Copier le lien de cette comparaison
compare.bibliography: Bibliographie
compare.construct: Construit
compare.year: Année
compare.length: Items
compare.time: Durée
compare.scale: Échelle de réponse
compare.languages: Langues
compare.access: Licence et accès
compare.basis: Selon qui
compare.scores: Scores
compare.quality: Défauts
compare.none_found: Aucune trouvée
battery.title: En une seule enquête
battery.order: "Dans cet ordre :"
battery.total: "Au total :"
battery.terms: Conditions à régler d’abord
battery.settled: Tous sont déclarés utilisables en recherche. Pour tout autre usage, voyez le tableau ci-dessus.
battery.left_out: Non inclus
battery.withheld: Son texte est soumis à restriction.
battery.record: Ce catalogue n’a pas son texte.
battery.failed: Aucune enquête n’a pu être créée à partir de son fichier.
battery.cannot: "Cet outil ne peut pas recevoir ce qui suit. Modifiez la sélection :"
battery.clash: "Ces instruments auraient un nom de champ en commun. Téléchargez-les un par un :"
battery.fallback: "Les répondants verront ceux-ci, en tout ou en partie, dans une autre langue :"
battery.unknown_language: "Cet outil n’a pas ces langues :"

quality.title: Qualité de cette bibliothèque
quality.lead: Ce que les contrôles ont trouvé. Une erreur rend un fichier inutilisable, un avertissement est une contradiction ou un écart par rapport à l’instrument publié ou au format, et une remarque est un conseil.
quality.instruments: Instruments
quality.instrument: Instrument
quality.warnings: Avertissements
quality.notes: Notes
quality.left_out: Fichiers écartés
quality.none: Les contrôles n’ont rien trouvé.
quality.by_code: Remarques par type
quality.by_instrument: À corriger, le plus grave d’abord
quality.wrong: Ce qui ne va pas
quality.lesser: Seulement des défauts mineurs
quality.other: Remarques sur d’autres fichiers
quality.finding: Remarque
quality.code: Code
quality.severity: Gravité
quality.files: Fichiers
quality.count: Remarques
quality.coverage: Couverture des traductions
quality.complete: Tous les items
quality.partial: Certains items
quality.absent: Aucun item
quality.coverage_note: Compte les instruments dont le texte est publié ici.
severity.error: Erreur
severity.warning: Avertissement
severity.note: Note
record.title: Comparaison
record.agrees: Conforme à la fiche
record.departs: S’écarte de la fiche
record.unchecked: Non comparé
record.lead: "Ce fichier a été comparé à la fiche de référence de l’instrument publié, « {name} ». Ce que le tableau ne mentionne pas n’a pas été comparé."
record.adaptation: "Ce fichier est une adaptation de « {name} » ; ses items et sa clé n’ont donc pas été comparés. Les normes et seuils de l’original peuvent ne pas s’appliquer."
record.none: Ce fichier n’a été contrôlé qu’en lui-même, et non par rapport à une fiche de référence. Comparez-le au formulaire officiel avant de l’utiliser.
record.never_wording: Le libellé et ses traductions ne sont jamais comparés, car les fiches n’en contiennent pas. Vérifiez-les sur le formulaire officiel.
record.sources: Sources de la fiche
record.borrowed: d’après la fiche
record.file: Ce fichier
record.published: Instrument publié
record.paper: Ouvrir la publication
record.warning: Ce fichier diffère de l’instrument publié.
verdict.agrees: conforme
verdict.departs: s’écarte
verdict.differs: diffère, sans effet sur les scores
aspect.items: Nombre d’items
aspect.direction: Le code le plus élevé signifie
aspect.codes: Codes
aspect.steps: Options de réponse
aspect.reversed: Items inversés
aspect.subscales: Sous-échelles
aspect.method: Méthode
aspect.citation: Source
aspect.terms: Conditions
side.most: le plus, ou oui
side.least: le moins, ou non
side.none: aucun
side.some: certains
side.sum: somme
side.mean: moyenne
badge.fewer: "{file} items sur {published}"
badge.more: "{file} items au lieu de {published}"
badge.all: Codes inversés
badge.some: Certains codes inversés
badge.shifted: "Codes {file} au lieu de {published}"
badge.steps: Autre échelle de réponse
badge.reversed: Autres items inversés
badge.no-subscales: Sous-échelles absentes
badge.subscales: Autres sous-échelles
badge.method: Autre méthode de calcul
badge.work: Cite un autre ouvrage
badge.doi: DOI erroné
badge.freer: Conditions trop larges
badge.item-count: "{actual} items, {stated} annoncés"
badge.range-mismatch: Étendue annoncée inexacte
departure.fewer: "Il n’a que {file} des {published} items ; ses scores ne sont donc pas ceux de l’instrument publié."
departure.more: "Il a {file} items, alors que l’instrument publié en a {published}."
departure.all: "Ses codes vont dans le mauvais sens : les réponses qui devraient donner un score élevé donnent un score faible."
departure.some: "Les codes de ces items vont dans le mauvais sens : {file}."
departure.shifted: "Ses codes vont de {file} au lieu de {published} ; les normes et seuils publiés ne s’appliquent donc pas."
departure.steps: "Son échelle de réponse ({file}) n’a pas le même nombre de degrés que l’échelle publiée ({published})."
departure.reversed: "Il n’inverse pas les mêmes items. Ici : {file}. Publié : {published}."
departure.no-subscales: "Il ne calcule pas les sous-échelles publiées : {published}."
departure.subscales: Ses sous-échelles ont d’autres items que celles publiées.
departure.method: "Il calcule selon une autre méthode. Ici : {file}. Publié : {published}."
departure.work: "Selon la fiche de référence, l’ouvrage à citer est un autre : {published}"
departure.doi: "Selon la fiche de référence, cet ouvrage a le DOI {published}, et non {file}."
departure.freer: "Le fichier permet plus que la fiche de référence. Le fichier : {file}. La fiche : {published}."

conflict.title: Le fichier se contredit ici.
conflict.more: "{count} de plus"
conflict.range-mismatch: "L’étendue indiquée pour « {score} » est {stated}, mais ses items donnent {possible}."
conflict.unknown-item: "« {score} » utilise des items absents du fichier : {items}."
conflict.unknown-item.reversed: "La liste des items inversés en cite qui sont absents du fichier : {items}."
conflict.unknown-item.reference: "{item} : renvoie à {items}, absent du fichier."
conflict.reverse-conflict: "{item} : inversé à un endroit, mais pas à un autre. Les scores l’utilisent ici inversé."
conflict.reverse-conflict.scale: "{item} : inversé sur {stated}, mais les réponses couvrent {possible}."
conflict.score-conflict: "« {score} » est défini de deux façons différentes."
conflict.score-conflict.twice: "« {score} » compte {items} deux fois."
conflict.cutoff-overlap: "Les classes {first} et {second} de « {score} » se chevauchent."
conflict.cutoff-range: "Le seuil {band} de « {score} » sort des scores possibles, {possible}."
conflict.no-answer-code: "{item} : le code {codes} est manifestement une non-réponse, sans être déclaré comme telle. Il compte comme manquant."
conflict.no-answer-code.doubtful: "{item} : le code {codes} est peut-être une non-réponse ; aucun score n’en est donc calculé."
conflict.cutoff-gap: "« {score} » peut valoir {value}, ce qui tombe entre deux tranches."
conflict.total-items: "« {score} » laisse de côté {items} : un âge, un sexe ou une quantité ne donne pas de points."
conflict.total-items.odd: "« {score} » compte {items}, une catégorie ou un nombre qui diffère des autres items."
conflict.reverse-conflict.misplaced: "La recette indique des items inversés à un endroit où cela reste sans effet."
conflict.reverse-conflict.unreversed: "« {score} » utilise {items} sans l’inversion indiquée ailleurs."
conflict.bad-formula: "La formule de « {score} » ne peut pas être calculée."
conflict.item-count: "Il annonce {stated} items, mais en contient {actual}."
conflict.item-count.variant: "La variante « {variant} » devrait avoir {stated} items, mais en a {actual}."
conflict.item-count.name: "Le nom annonce {stated} items, mais le fichier en contient {actual}. Il est peut-être incomplet."
conflict.level-bounds: "{item} : les options de réponse et les bornes ne concordent pas."
conflict.option-scores: "{item} : ses options et leurs scores ne concordent pas."
conflict.alias-cycle: "{item} : ces noms ne renvoient qu’entre eux, jamais à un item."
conflict.ambiguous-name: "{item} : un même nom désigne deux items."
conflict.undeclared-variant: "La variante « {variant} » est utilisée sans être déclarée."
conflict.access-conflict: "La classe d’accès est « {access} », ce qui ne concorde pas avec la licence {license}."
conflict.access-conflict.terms: Ses réponses sur ce qui est permis ne concordent pas avec sa classe d’accès ou sa licence.

code.unreadable: Fichier illisible
code.too-large: Fichier trop grand
code.duplicate-key: Clé en double
code.duplicate-id: Deux fichiers, un seul identifiant
code.encoding: Encodage douteux
code.not-a-sidecar: Pas un sidecar
code.overridden: Remplace un fichier antérieur
code.orphan-recipe: Recette sans sidecar
code.duplicate-recipe: Une seconde recette
code.recipe-name: La recette cite un autre instrument
code.schema: Écart au format
code.unknown-field: Champ inconnu
code.markup: HTML dans le texte
code.garbled-text: Caractères altérés
code.no-items: Aucun item
code.item-count: Nombre d’items différent
code.level-bounds: Options et bornes discordantes
code.option-scores: Options et scores discordants
code.alias-cycle: Alias circulaires
code.ambiguous-name: Nom d’item ambigu
code.undeclared-variant: Variante non déclarée
code.unclear-relevance: Condition peu claire
code.wording-flag: Texte présent malgré la mention
code.range-mismatch: Étendue indiquée différente de l’étendue possible
code.unknown-item: Cite un item absent
code.reverse-conflict: Inversion contradictoire
code.score-conflict: Score contradictoire
code.cutoff-overlap: Classes qui se chevauchent
code.cutoff-range: Seuil hors de l’étendue
code.no-answer-code: Code de non-réponse non déclaré
code.cutoff-gap: Lacune entre les tranches
code.total-items: Items du total incertains
code.prism-differs: PRISM peut coter autrement
code.bad-formula: Formule erronée
code.not-calculable: Score non calculé
code.record-items: Nombre d’items différent de celui publié
code.record-direction: Codes dans l’autre sens
code.record-codes: Codes différents de ceux publiés
code.record-key: Clé différente de celle publiée
code.record-citation: Autre ouvrage comme source
code.record-terms: Conditions plus larges que celles de la fiche
code.record-unknown: Nomme une fiche qui n’existe pas
code.record-unclear: Porte un nom proche de celui d’un instrument restreint
code.missing-translation: Traduction manquante
code.untranslated: Non traduit
code.language-tag: Code de langue invalide
code.translation-provenance: Origine de la traduction non indiquée
code.license-unclear: Conditions d’utilisation floues
code.access-missing: Pas de classe d’accès
code.access-conflict: L’accès contredit la licence
code.republish-unclear: Les conditions semblent interdire la republication
code.wording-in-name: Un nom reprend un libellé non publié
code.wording-shared: Contient le libellé d’un fichier restreint
code.authors-split: Noms d’auteurs morcelés
code.authors-missing: Pas d’auteurs
code.doi-format: DOI mal formé
code.citation-leftovers: Résidus dans la référence
code.citation-missing: Pas de référence

js.results:
  one: "{count} instrument"
  other: "{count} instruments"
js.items:
  one: "{count} item"
  other: "{count} items"
js.files:
  one: "{count} fichier"
  other: "{count} fichiers"
js.languages: "{count} langues"
js.published_in: "publié ailleurs : {names}"
js.select: "Sélectionner {name}"
js.selected: "Sélection : {count}"
js.without: "Retirer « {name} » ({count})"
js.dropped: "Aucun instrument ne contient tous les mots ; voici les plus proches. Mots écartés : {names}"
js.lacks: "sans {names}"
js.quoted: "« {text} »"
js.filters: tous les filtres
js.copied: Copié
js.not_stated: non indiqué
js.unknown_ids: "Absent de ce catalogue : {names}"
js.incomplete: réponses insuffisantes
js.invalid: une réponse est hors limites
