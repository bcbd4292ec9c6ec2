# The interface's texts. {name} is filled in; `one` and `other` are plural forms. Scripts get the js.* texts.
site.name: Instrument catalog
site.footer: The rights to each instrument stay with their holders.
site.dark: Switch to dark mode
site.light: Switch to light mode
bar.label: Catalog
bar.all: All instruments
bar.quality: Quality
bar.language: Language
pager.label: Pages
sections.label: On this page
js.fallback: "Not available in this language. Shown in: {language}"
search.label: Search the catalog
search.hint: Name, author, topic or item wording
search.in_catalog: Search instruments and their items
disk.notice: This page was opened from disk. Search, filters, comparing, trying the scoring and switching the items’ language need a web server.

browse.title: Find an instrument
browse.commit: "Built from commit {commit} of"
browse.lead:
  one: "{count} questionnaire, with its terms of use, scoring and citation."
  other: "{count} questionnaires, each with its terms of use, scoring and citation."
browse.filters: Filters
browse.reset: Start over
browse.more: Show more
browse.empty: No instrument matches.
browse.spelling: Try fewer or more general words, or check the spelling.
browse.host: Other pages of this site
browse.topics: Start with a topic
unplaced.topic:
  one: "{count} instrument in this catalog has no topic. Use the search for it."
  other: "{count} instruments in this catalog have no topic. Use the search for those."
unplaced.time:
  one: "For {count} instrument in this catalog, the time is longer or not known."
  other: "For {count} instruments in this catalog, the time is longer or not known."
unplaced.age:
  one: "For {count} instrument in this catalog, the ages are not known."
  other: "For {count} instruments in this catalog, the ages are not known."
browse.download: Download this list (Excel)
browse.download_failed: The list could not be loaded. Reload the page and try again.
sheet.name: Name
sheet.short: Abbreviation
sheet.record: Reference record
sheet.terms: Terms as stated
sheet.page: Page
sort.label: Sort by
sort.relevance: Best match
sort.name: Name
sort.year: Year, oldest first
sort.-year: Year, newest first
sort.length: Length, shortest first
sort.-length: Length, longest first
facet.access: Access
facet.record: Against the published instrument
facet.topic: Topic
facet.held: Wording
facet.language: Language
facet.length: Number of items
facet.scoring: Scoring
facet.clean: Quality
facet.kind: Kind of entry
facet.category: Category
facet.construct: Construct
facet.license: License
facet.allows: The terms allow
facet.age: Ages, wholly or in part
facet.time: Time to answer
time.limit: "At most {count} min"
length.1-5: "1–5"
length.6-10: "6–10"
length.11-20: "11–20"
length.21-50: "21–50"
length.51+: More than 50
scoring.yes: Has scoring
clean.yes: Free of contradictions
held.yes: Only wording that is here, no translations published elsewhere
topic.depression: Depression
topic.anxiety: Anxiety
topic.stress: Stress
topic.trauma: Trauma
topic.mental-health: General mental health
topic.neurodevelopment: Autism and ADHD
topic.addiction: Addiction
topic.eating-body: Eating and body image
topic.sleep: Sleep
topic.health: Health and quality of life
topic.well-being: Well-being
topic.coping: Resilience and coping
topic.emotion: Emotion and mindfulness
topic.personality: Personality
topic.self: Self-concept
topic.motivation: Motivation and self-control
topic.cognition: Cognition
topic.relationships: Relationships and loneliness
topic.aggression: Aggression
topic.attitudes: Attitudes and beliefs
topic.work-education: Work and education
topic.technology: Media and technology
kind.worded: With item wording
kind.record: Reference record
kind.withheld: Wording withheld
kind.demonstration: Demonstration

access.public: Public
access.open-license: Open license
access.permission-required: Permission required
access.licensed: License required
access.restricted: Restricted
access.unknown: Terms not verified
license.title: License and access
license.public: You may use it in research without asking, within its terms.
license.open-license: The file names a license, but no access class.
license.permission-required: Ask the rights holder before you use it.
license.licensed: You need a license from the rights holder to use it.
license.restricted: The file points to a restriction without giving a known access class. Ask before you use it.
license.unknown: Check with the authors or the publisher before you use it.
license.says: "The file says:"
license.record_says: "The record says:"
license.Proprietary: Proprietary
license.Other: Own terms
license.read: Read the terms
license.holder: Rights holder
license.ask: Where to ask
license.ask_holder: The file gives no address for permission. Ask the rights holder or the authors.
terms.credit: You must credit the authors
terms.share_alike: Changed versions must keep the same license
terms.keep_notice: You must keep the copyright and license notice
terms.fee: Fee
terms.source: Source
question.research: Use in research
question.commercial: Use commercially
question.republish: Republish the wording
question.adapt: Change or translate
answer.yes: "Yes"
answer.no: "No"
answer.ask: Ask first
answer.unknown: Not known
answer.opinion: "(only an opinion)"
basis.holder: As the rights holder states.
basis.quotation: As someone quotes the rights holder.
basis.opinion: This is another library's opinion, not a statement of the rights holder.
basis.license: As follows from the license.
basis.file: As the file states.

head.demonstration: Demonstration, not validated
head.model_compiled: Reference record, model-compiled
head.counted: What counts
head.own_scores: Each option’s score, not its code
head.ages: Ages
head.published_in: Published elsewhere in
head.respondent: Answered by
head.version: Version
unit.minutes: "{range} min"
unit.years: "{range} years"
respondent.self: The person themselves
respondent.clinician: A clinician
respondent.parent: A parent
respondent.teacher: A teacher
respondent.caregiver: A caregiver
respondent.other: Someone else
cite.title: How to cite
cite.copy: Copy APA
cite.partial: "Partial record: this is the file's own sentence, which could not be taken apart with certainty. The downloads have it in place of a title."
cite.missing: "A citation is missing: the file names no published work."
cite.borrowed: The file names no work to cite.
cite.look: "You may find one here:"

items.title: Items
items.none: The file has no items.
items.withheld: The wording is not published here, because its use is restricted. This page shows the structure and the scoring.
items.withheld_by_record: "The wording is not published here: the file states no access class, and its reference record says that use or republishing is restricted."
items.withheld_by_twin: "The wording is not published here: the file states no access class, and another file of this instrument is restricted."
items.withheld_in_doubt: "The wording is not published here: the file states no access class, and is named like a restricted instrument. Whether it is that instrument is not known."
form.coding: Also coded
form.length: Also in use with
form.order: Another order
items.record: This record has facts and no wording. Take the wording from the official form.
items.form: Get the official form
items.permission: Ask for permission
items.other_language: "The items are not available in this page's language ({language})."
items.choose_items: Show in
items.choose_beside: Side by side with
items.print: Print the questionnaire
items.default: default
item.reversed: reversed
item.relevance: asked if
item.mandatory: mandatory
item.optional: optional
item.aliases: also called
item.alias_of: "another name for {item}"
item.session: "session {label}"
item.run: "run {label}"
item.term: Ontology term
scale.answers: Answers
scale.codes: Response codes
scale.no_answers: No answer, not scored
scale.same: "Answers as for {item}"
scale.multiple: Tick all that apply
scale.counts: "counts {score}"
scale.vas: Visual analogue scale
scale.number: A number
scale.text: Free text
scale.whole: "Whole numbers {range}"
scale.range: "Values {range}"
scale.usual: "usually {range}"
scale.unit: "Unit:"

scoring.title: Scoring
scoring.total: Total
scoring.none: The file does not say how the instrument is scored.
scoring.no_key: This record has no scoring key, since none could be confirmed. Take it from the manual or the publication.
scoring.range: Possible range
scoring.stated: "Range as stated, not confirmed:"
scoring.stated_conflict: "Conflict: the file states {range}"
scoring.derived: intermediate value
scoring.unknown: This item is not in the file
scoring.option_scores: Some answers count as the score beside their option, and not as their code. Several ticks are added up.
scoring.reversed: "Reversed (R):"
scoring.reverse_rule: "each counts as {sum} − answer"
scoring.needs_all: Needs every answer.
scoring.min_valid:
  one: Uses the answers there are, without prorating.
  other: "Needs at least {count} answers, and is not prorated."
scoring.cutoffs: Cut-offs
scoring.source: "Source:"
scoring.subscales: Subscales
scoring.time: "Time to score:"
scoring.usage: Notes in the recipe
method.sum: Sum of
method.mean: Mean of
method.min: Lowest of
method.max: Highest of
method.irv: Standard deviation of the unreversed answers to
method.map: Looked up from
method.formula: Uses
method.withheld: A rule that quotes restricted wording, over
method.unstated: No method is stated for
try.title: Try the scoring
try.notice: This shows how answers become scores. It is no diagnosis. Nothing is stored or sent.
try.reset: Clear

evidence.title: Reliability, validity and norms
evidence.population: Norm sample
evidence.source: Source of the norms
fact.Reliability: Reliability
fact.Validity: Validity
fact.NormativeData: Norms
fact.Percentiles: Percentiles
fact.InternalConsistency: Internal consistency
fact.CronbachAlpha: Cronbach's α
fact.TestRetest: Test–retest
fact.ConvergentValidity: Convergent validity
fact.Note: Note
fact.Notes: Notes
fact.Description: Description
fact.Values: Values
fact.Means: Means
fact.Sample: Sample
fact.ScoringGuidelines: Scoring
fact.InterpretationGuidelines: Interpretation
fact.Recommendations: Recommendations
fact.Limitations: Limitations
references.title: References
reference.primary: Primary publication
reference.manual: Manual
reference.validation: Validation
reference.translation: Translation
reference.norms: Norms
reference.other: Further works
translation.title: Translation
translation.none: The source of the translations is not stated. Do not assume that they are validated.
translation.published: "Published elsewhere, and not held here:"
translation.see_references: The references name a work on the translation. The file states nothing more.
translation.from: From
translation.into: Into
translation.method: Method
translation.validated: Validated
translation.yes: Yes, according to the file
translation.no: "No"
translation.reference: Reference
translated.forward-backward: Forward and backward translation
translated.committee: By a committee
translated.parallel: Parallel translations
translated.original: Original wording
translated.validated-translation: A validated translation
use.title: Use in a study
use.workbook: Excel workbook
use.sidecar: Sidecar (JSON)
use.recipe: Scoring recipe (JSON)
use.template: Blank Excel template
use.no_wording: These files have the structure and no wording. Type it into the workbook once you may use it.
use.only_structure: These files have the structure and no wording.
use.command: "To take it into a PRISM dataset, download the sidecar and run this with your study's details:"
use.command_recipe: "To take it into a PRISM dataset, download the sidecar and the recipe into one folder and run this with your study's details:"
use.copy: Copy
use.choose: Choose your tool
use.download: "Download for {tool}"
use.other_languages: "A file holds one language. Others:"
use.left_behind: "Left behind for {tool}"
use.left_out: Left behind for every tool
use.cannot: "No file for {tool} could be made of this instrument."
use.partial: "Some wording is missing in: {names}. Respondents see it in another language."
use.variant: "This is the variant “{name}”. To have it scored as such, name the table of answers like {file}."
use.excel: Read or edit the items, scales and scoring in a spreadsheet.
steps.limesurvey.1: Choose Create survey → Import, and upload the .txt file.
steps.limesurvey.2: Answer it once in the preview, then activate it.
steps.limesurvey.3: Keep the question codes, so that prism-catalog can score the exported responses.
steps.redcap.1: In the Online Designer, choose Upload instrument ZIP. Do not unpack the file.
steps.redcap.2: That adds one form. Never upload its contents as a data dictionary, which replaces your project’s whole design.
steps.redcap.3: Enable the form as a survey, and answer it once yourself.
steps.qualtrics.1: In a survey, choose Tools → Import/Export → Import survey, and the .txt file.
steps.qualtrics.2: Set conditions and required answers by hand, and answer it once yourself.
steps.qualtrics.3: Keep the question names, so that prism-catalog can score the exported responses.
steps.xlsform.1: In KoboToolbox, choose New → Upload an XLSForm. In ODK Central, create a new form from the file.
steps.xlsform.2: Answer it once in the preview, then deploy or publish it.
steps.xlsform.3: Keep the field names, so that prism-catalog can score the exported responses.
steps.fhir.1: Send this Questionnaire resource to your FHIR server, or open it in a form renderer such as LHC-Forms.
steps.fhir.2: For scores, the renderer must support the expressions of Structured Data Capture (SDC).
steps.fhir.3: Answer it once yourself, and check the conditions and the languages.
files.title: Other files of this instrument
files.link: Other files
files.lead: They share its reference record. The soundest comes first. Their wording was not compared.
files.better: "A sounder file:"
files.record: "The published instrument’s record:"
files.all: "All {count} files"
others.title: On the same topic
others.lead: "These are no equivalents: scores, norms and cut-offs do not carry over from one instrument to another."
others.free: No permission needed for research
others.rest: Check the terms first
others.see_free: Others on this topic need no permission for research
others.all: "All on “{topic}”"
file.title: About this entry
file.model_compiled: "This record is model-compiled: a language model gathered its facts from the sources below. Check the key and the terms against the official form before you rely on them."
file.demonstration: This instrument was made up to show what the catalog can do. It is not validated and not meant for research or care.
file.name: File
file.created: "created {date}"
file.source: Taken from
import.from: Imported from
import.source: Source library
import.revision: "revision {revision}"
import.incomplete: Not everything could be carried over
import.left_out: What the import could not carry over
import.label: "The source library’s label, which is only its opinion:"
file.sources: Sources
file.accessed: "consulted {date}"
file.keywords: Keywords
file.other_names: Also known as
file.second_check: "Checked a second time on {date}. A further source confirmed:"
file.nothing: nothing
file.response_type: Answered with
file.equipment: Equipment
file.supervisor: Supervised by
file.location: Place
file.findings:
  one: "{count} lesser finding in the file"
  other: "{count} lesser findings in the file"
covers.citation: citation
covers.items: items
covers.scoring: scoring
covers.cutoffs: cut-offs
covers.terms: terms
covers.description: description
covers.evidence: reliability, ages or time
covers.translations: translations

compare.title: Compare instruments
compare.go: Compare and cite
compare.clear: Clear
compare.empty: Tick instruments in the list to compare them here. This needs JavaScript.
compare.change: Change the selection
compare.share: Copy a link to this comparison
compare.bibliography: Bibliography
compare.construct: Construct
compare.year: Year
compare.length: Items
compare.time: Time
compare.scale: Response scale
compare.languages: Languages
compare.access: License and access
compare.basis: Who says so
compare.scores: Scores
compare.quality: Faults
compare.none_found: None found
battery.title: As one survey
battery.order: "In this order:"
battery.total: "In all:"
battery.terms: Terms to settle first
battery.settled: All of these are stated to be usable in research. For any other use, see the table above.
battery.left_out: Left out
battery.withheld: Its wording is restricted.
battery.record: This catalog does not have its wording.
battery.failed: No survey could be made of its file.
battery.cannot: "This tool cannot take the following. Change the selection:"
battery.clash: "These instruments would share the name of a field. Download them one by one:"
battery.fallback: "Respondents will see some or all of these in another language:"
battery.unknown_language: "This tool does not have these languages:"

quality.title: Quality of this library
quality.lead: What the checks found. An error makes a file unusable, a warning is a contradiction or a departure from the published instrument or the format, and a note is advice.
quality.instruments: Instruments
quality.instrument: Instrument
quality.warnings: Warnings
quality.notes: Notes
quality.left_out: Files left out
quality.none: The checks found nothing.
quality.by_code: Findings by kind
quality.by_instrument: What to mend, worst first
quality.wrong: What is wrong
quality.lesser: Only lesser faults
quality.other: Findings in other files
quality.finding: Finding
quality.code: Code
quality.severity: Severity
quality.files: Files
quality.count: Findings
quality.coverage: Translation coverage
quality.complete: All items
quality.partial: Some items
quality.absent: No items
quality.coverage_note: Counts the instruments whose wording is published here.
severity.error: Error
severity.warning: Warning
severity.note: Note
record.title: Comparison
record.agrees: Agrees with the record
record.departs: Departs from the record
record.unchecked: Not compared
record.lead: "This file was compared with the reference record of the published instrument, “{name}”. What the table does not list was not compared."
record.adaptation: "This file is an adaptation of “{name}”, so its items and its key were not compared. The original's norms and cut-offs may not apply."
record.none: This file was checked only against itself, and not against a reference record. Compare it with the official form before you use it.
record.never_wording: The wording and its translations are never compared, because records hold none. Check them against the official form.
record.sources: The record's sources
record.borrowed: from the record
record.file: This file
record.published: Published instrument
record.paper: Open the publication
record.warning: This file differs from the published instrument.
verdict.agrees: agrees
verdict.departs: departs
verdict.differs: differs, without harm to the scores
aspect.items: Number of items
aspect.direction: Highest code means
aspect.codes: Codes
aspect.steps: Answer options
aspect.reversed: Reversed items
aspect.subscales: Subscales
aspect.method: Method
aspect.citation: Source
aspect.terms: Terms
side.most: most, or yes
side.least: least, or no
side.none: none
side.some: some
side.sum: sum
side.mean: mean
badge.fewer: "{file} of {published} items"
badge.more: "{file} items, not {published}"
badge.all: Codes reversed
badge.some: Some codes reversed
badge.shifted: "Codes {file}, not {published}"
badge.steps: Another answer scale
badge.reversed: Other items reversed
badge.no-subscales: Subscales missing
badge.subscales: Other subscales
badge.method: Other scoring method
badge.work: Cites another work
badge.doi: Wrong DOI
badge.freer: Terms too generous
badge.item-count: "{actual} items, {stated} stated"
badge.range-mismatch: Stated range is off
departure.fewer: "It has only {file} of the {published} items, so its scores are not those of the published instrument."
departure.more: "It has {file} items, where the published instrument has {published}."
departure.all: "Its codes run the wrong way: answers that should score high score low."
departure.some: "The codes of these items run the wrong way: {file}."
departure.shifted: "Its codes run {file} instead of {published}, so published norms and cut-offs do not apply."
departure.steps: "Its answer scale ({file}) has another number of steps than the published one ({published})."
departure.reversed: "It does not reverse the same items. Here: {file}. Published: {published}."
departure.no-subscales: "It does not score the published subscales: {published}."
departure.subscales: Its subscales have other items than the published ones.
departure.method: "It scores by another method. Here: {file}. Published: {published}."
departure.work: "According to the reference record, the work to cite is another one: {published}"
departure.doi: "According to the reference record, this work has the DOI {published}, not {file}."
departure.freer: "The file allows more than the reference record does. The file: {file}. The record: {published}."

conflict.title: The file contradicts itself here.
conflict.more: "{count} more"
conflict.range-mismatch: "“{score}” is stated to run {stated}, but its items give {possible}."
conflict.unknown-item: "“{score}” uses items that the file does not have: {items}."
conflict.unknown-item.reversed: "The list of reversed items has some that the file does not: {items}."
conflict.unknown-item.reference: "{item}: refers to {items}, which the file does not have."
conflict.reverse-conflict: "{item}: reversed in one place and not in another. Scores here use it reversed."
conflict.reverse-conflict.scale: "{item}: reversed within {stated}, but the answers run {possible}."
conflict.score-conflict: "“{score}” is defined in two different ways."
conflict.score-conflict.twice: "“{score}” counts {items} twice."
conflict.cutoff-overlap: "The bands {first} and {second} of “{score}” overlap."
conflict.cutoff-range: "The cut-off {band} of “{score}” lies outside the possible scores, {possible}."
conflict.no-answer-code: "{item}: the code {codes} is not declared as no answer, but plainly is none. It counts as a gap."
conflict.no-answer-code.doubtful: "{item}: the code {codes} may be no answer, so no score is calculated from it."
conflict.cutoff-gap: "“{score}” can be {value}, which lies between two bands."
conflict.total-items: "“{score}” leaves out {items}: an age, a sex or a quantity gives no points."
conflict.total-items.odd: "“{score}” counts {items}, a category or a number unlike the other items."
conflict.reverse-conflict.misplaced: "The recipe lists reversed items in a place where that has no effect."
conflict.reverse-conflict.unreversed: "“{score}” uses {items} unreversed, although reversed elsewhere."
conflict.bad-formula: "The formula of “{score}” cannot be calculated."
conflict.item-count: "It states {stated} items, but has {actual}."
conflict.item-count.variant: "The variant “{variant}” should have {stated} items, but has {actual}."
conflict.item-count.name: "The name promises {stated} items, but the file has {actual}. It may be incomplete."
conflict.level-bounds: "{item}: the answer options and the limits do not fit together."
conflict.option-scores: "{item}: its options and their scores do not fit together."
conflict.alias-cycle: "{item}: these names only point at each other, never at an item."
conflict.ambiguous-name: "{item}: one name stands for two items."
conflict.undeclared-variant: "The variant “{variant}” is used but not declared."
conflict.access-conflict: "The access class is “{access}”, which does not fit the license {license}."
conflict.access-conflict.terms: Its answers on what is allowed do not fit its access class or its license.

code.unreadable: File cannot be read
code.too-large: File is too large
code.duplicate-key: A key stands twice
code.duplicate-id: Two files with one ID
code.encoding: Doubtful encoding
code.not-a-sidecar: Not a sidecar
code.overridden: Replaces an earlier file
code.orphan-recipe: Recipe without a sidecar
code.duplicate-recipe: A second recipe
code.recipe-name: Recipe names another instrument
code.schema: Departs from the format
code.unknown-field: Unknown field
code.markup: HTML in the wording
code.garbled-text: Garbled letters
code.no-items: No items
code.item-count: Number of items differs
code.level-bounds: Options and limits differ
code.option-scores: Options and scores do not fit
code.alias-cycle: Aliases in a circle
code.ambiguous-name: Ambiguous item name
code.undeclared-variant: Undeclared variant
code.unclear-relevance: Unclear condition
code.wording-flag: Wording despite the flag
code.range-mismatch: Stated range is not the possible one
code.unknown-item: Names a missing item
code.reverse-conflict: Reversal is contradictory
code.score-conflict: Score is contradictory
code.cutoff-overlap: Bands overlap
code.cutoff-range: Cut-off out of range
code.no-answer-code: Undeclared code for no answer
code.cutoff-gap: Gap between bands
code.total-items: Items of the total unclear
code.prism-differs: PRISM may score differently
code.bad-formula: Faulty formula
code.not-calculable: Score is not calculated
code.record-items: Another number of items than published
code.record-direction: Codes run the other way
code.record-codes: Other codes than published
code.record-key: Another key than published
code.record-citation: Another work as the source
code.record-terms: More generous terms than the record's
code.record-unknown: Names a record that does not exist
code.record-unclear: Is named like a restricted instrument
code.missing-translation: Translation is missing
code.untranslated: Not translated
code.language-tag: Invalid language tag
code.translation-provenance: Source of the translation not stated
code.license-unclear: Terms of use unclear
code.access-missing: No access class
code.access-conflict: Access contradicts the license
code.republish-unclear: Terms seem to forbid republishing
code.wording-in-name: A name repeats withheld wording
code.wording-shared: Has the wording of a restricted file
code.authors-split: Author names cut apart
code.authors-missing: No authors
code.doi-format: DOI not in its plain form
code.citation-leftovers: Leftovers in the citation
code.citation-missing: No citation

js.results:
  one: "{count} instrument"
  other: "{count} instruments"
js.items:
  one: "{count} item"
  other: "{count} items"
js.files:
  one: "{count} file"
  other: "{count} files"
js.languages: "{count} languages"
js.published_in: "published elsewhere in {names}"
js.select: "Select {name}"
js.selected: "{count} selected"
js.without: "Drop “{name}” ({count})"
js.dropped: "No instrument has all the words, so these come closest. Dropped: {names}"
js.lacks: "without {names}"
js.quoted: "“{text}”"
js.filters: all filters
js.copied: Copied
js.not_stated: not stated
js.unknown_ids: "Not in this catalog: {names}"
js.incomplete: needs more answers
js.invalid: an answer is outside its limits
