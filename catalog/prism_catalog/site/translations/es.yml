# Model-written translation of en.yml.
site.name: Catálogo de instrumentos
site.footer: Los derechos de cada instrumento siguen siendo de sus titulares.
site.dark: Cambiar al modo oscuro
site.light: Cambiar al modo claro
bar.label: Catálogo
bar.all: Todos los instrumentos
bar.quality: Calidad
bar.language: Idioma
pager.label: Páginas
sections.label: En esta página
js.fallback: "No disponible en este idioma. Se muestra en: {language}"
search.label: Buscar en el catálogo
search.hint: Nombre, autor, tema o texto de un ítem
search.in_catalog: Buscar en los instrumentos y sus ítems
disk.notice: Esta página se abrió desde el disco. La búsqueda, los filtros, la comparación, la prueba de la puntuación y el cambio de idioma de los ítems necesitan un servidor web.

browse.title: Buscar un instrumento
browse.commit: "Generado a partir del commit {commit} de"
browse.lead:
  one: "{count} cuestionario, con sus condiciones de uso, puntuación y cita."
  other: "{count} cuestionarios, cada uno con sus condiciones de uso, puntuación y cita."
browse.filters: Filtros
browse.reset: Empezar de nuevo
browse.more: Mostrar más
browse.empty: Ningún instrumento coincide.
browse.spelling: Pruebe con menos palabras o más generales, o revise la ortografía.
browse.host: Otras páginas de este sitio
browse.topics: Empezar por un tema
unplaced.topic:
  one: "{count} instrumento de este catálogo no tiene tema. Use la búsqueda para encontrarlo."
  other: "{count} instrumentos de este catálogo no tienen tema. Use la búsqueda para encontrarlos."
unplaced.time:
  one: "En {count} instrumento de este catálogo, la duración es mayor o se desconoce."
  other: "En {count} instrumentos de este catálogo, la duración es mayor o se desconoce."
unplaced.age:
  one: "En {count} instrumento de este catálogo se desconoce la edad."
  other: "En {count} instrumentos de este catálogo se desconoce la edad."
browse.download: Descargar esta lista (Excel)
browse.download_failed: No se pudo cargar la lista. Recargue la página e inténtelo de nuevo.
sheet.name: Nombre
sheet.short: Abreviatura
sheet.record: Ficha de referencia
sheet.terms: Condiciones declaradas
sheet.page: Página
sort.label: Ordenar por
sort.relevance: Relevancia
sort.name: Nombre
sort.year: Año ascendente
sort.-year: Año descendente
sort.length: Longitud ascendente
sort.-length: Longitud descendente
facet.access: Acceso
facet.record: Frente al instrumento publicado
facet.topic: Tema
facet.held: Redacción
facet.language: Idioma
facet.length: Número de ítems
facet.scoring: Puntuación
facet.clean: Calidad
facet.kind: Tipo de ficha
facet.category: Categoría
facet.construct: Constructo
facet.license: Licencia
facet.allows: Las condiciones permiten
facet.age: Edades, en todo o en parte
facet.time: Tiempo de respuesta
time.limit: "{count} min como máximo"
length.1-5: "1–5"
length.6-10: "6–10"
length.11-20: "11–20"
length.21-50: "21–50"
length.51+: Más de 50
scoring.yes: Con puntuación
clean.yes: Sin contradicciones
held.yes: Solo la redacción que está aquí, sin traducciones publicadas en otra parte
topic.depression: Depresión
topic.anxiety: Ansiedad
topic.stress: Estrés
topic.trauma: Trauma
topic.mental-health: Salud mental general
topic.neurodevelopment: Autismo y TDAH
topic.addiction: Adicción
topic.eating-body: Alimentación e imagen corporal
topic.sleep: Sueño
topic.health: Salud y calidad de vida
topic.well-being: Bienestar
topic.coping: Resiliencia y afrontamiento
topic.emotion: Emoción y atención plena
topic.personality: Personalidad
topic.self: Autoconcepto
topic.motivation: Motivación y autocontrol
topic.cognition: Cognición
topic.relationships: Relaciones y soledad
topic.aggression: Agresión
topic.attitudes: Actitudes y creencias
topic.work-education: Trabajo y educación
topic.technology: Medios y tecnología
kind.worded: Con el texto de los ítems
kind.record: Ficha de referencia
kind.withheld: Texto no publicado
kind.demonstration: Demostración

access.public: Público
access.open-license: Licencia abierta
access.permission-required: Requiere permiso
access.licensed: Requiere licencia
access.restricted: Restringido
access.unknown: Condiciones no verificadas
license.title: Licencia y acceso
license.public: Puede usarlo en investigación sin pedir permiso, dentro de sus condiciones.
license.open-license: El archivo indica una licencia, pero no una clase de acceso.
license.permission-required: Pida permiso al titular de los derechos antes de usarlo.
license.licensed: Necesita una licencia del titular de los derechos para usarlo.
license.restricted: El archivo apunta a una restricción sin dar una clase de acceso conocida. Consulte antes de usarlo.
license.unknown: Consulte con los autores o la editorial antes de usarlo.
license.says: "El archivo dice:"
license.record_says: "Según la ficha de referencia:"
license.Proprietary: Propietaria
license.Other: Condiciones propias
license.read: Leer las condiciones
license.holder: Titular de los derechos
license.ask: Dónde solicitarlo
license.ask_holder: El archivo no da una dirección para el permiso. Diríjase al titular de los derechos o a los autores.
terms.credit: Debe reconocer la autoría
terms.share_alike: Las versiones modificadas deben mantener la misma licencia
terms.keep_notice: Debe conservar el aviso de derechos y de licencia
terms.fee: Tarifa
terms.source: Fuente
question.research: Usar en investigación
question.commercial: Usar comercialmente
question.republish: Republicar la redacción
question.adapt: Modificar o traducir
answer.yes: Sí
answer.no: "No"
answer.ask: Preguntar antes
answer.unknown: No se sabe
answer.opinion: "(solo una opinión)"
basis.holder: Según el titular de los derechos.
basis.quotation: Según una cita del titular de los derechos hecha por terceros.
basis.opinion: Es la opinión de otra biblioteca, no una declaración del titular de los derechos.
basis.license: Según se desprende de la licencia.
basis.file: Según el archivo.

head.demonstration: Demostración, no validado
head.model_compiled: Ficha de referencia, compilada por un modelo
head.counted: Lo que cuenta
head.own_scores: La puntuación de la respuesta, no su código
head.ages: Edades
head.published_in: Publicado en otra parte en
head.respondent: Respondido por
head.version: Versión
unit.minutes: "{range} min"
unit.years: "{range} años"
respondent.self: La propia persona
respondent.clinician: Personal clínico
respondent.parent: Un progenitor
respondent.teacher: Un docente
respondent.caregiver: Una persona cuidadora
respondent.other: Otra persona
cite.title: Cómo citar
cite.copy: Copiar APA
cite.partial: "Registro parcial: esta frase del archivo no pudo descomponerse con certeza. Las descargas la llevan en lugar del título."
cite.missing: "Falta la cita: el archivo no nombra ninguna publicación."
cite.borrowed: El archivo no nombra ninguna obra que citar.
cite.look: "Quizá encuentre una aquí:"

items.title: Ítems
items.none: El archivo no contiene ítems.
items.withheld: El texto no se publica aquí porque su uso está restringido. Esta página muestra la estructura y la puntuación.
items.withheld_by_record: "La redacción no se publica aquí: el archivo no indica clase de acceso y, según su ficha de referencia, el uso o la republicación están restringidos."
items.withheld_by_twin: "La redacción no se publica aquí: el archivo no indica clase de acceso y otro archivo de este instrumento está restringido."
items.withheld_in_doubt: "La redacción no se publica aquí: el archivo no indica clase de acceso y se llama de forma parecida a un instrumento restringido. No se sabe si se trata de ese instrumento."
form.coding: También codificado
form.length: También se usa con
form.order: Otro orden
items.record: Esta ficha contiene datos, pero no la redacción. Tómela del formulario oficial.
items.form: Obtener el formulario oficial
items.permission: Solicitar permiso
items.other_language: "Los ítems no están disponibles en el idioma de esta página ({language})."
items.choose_items: Mostrar en
items.choose_beside: Junto a
items.print: Imprimir el cuestionario
items.default: predeterminada
item.reversed: invertido
item.relevance: se pregunta si
item.mandatory: obligatorio
item.optional: opcional
item.aliases: también llamado
item.alias_of: "otro nombre de {item}"
item.session: "sesión {label}"
item.run: "aplicación {label}"
item.term: Término de ontología
scale.answers: Respuestas
scale.codes: Códigos de respuesta
scale.no_answers: Sin respuesta, no puntúa
scale.same: "Mismas respuestas que {item}"
scale.multiple: Marque todo lo que corresponda
scale.counts: "vale {score}"
scale.vas: Escala visual analógica
scale.number: Un número
scale.text: Texto libre
scale.whole: "Números enteros {range}"
scale.range: "Valores {range}"
scale.usual: "habitualmente {range}"
scale.unit: "Unidad:"

scoring.title: Puntuación
scoring.total: Total
scoring.none: El archivo no indica cómo se puntúa el instrumento.
scoring.no_key: Esta ficha no tiene clave de puntuación, porque no se pudo confirmar ninguna. Tómela del manual o de la publicación.
scoring.range: Rango posible
scoring.stated: "Rango indicado, sin confirmar:"
scoring.stated_conflict: "Conflicto: el archivo indica {range}"
scoring.derived: valor intermedio
scoring.unknown: Este ítem no está en el archivo
scoring.option_scores: Algunas respuestas valen la puntuación indicada junto a su opción, y no su código. Varias marcas se suman.
scoring.reversed: "Invertidos (R):"
scoring.reverse_rule: "cada uno cuenta como {sum} − respuesta"
scoring.needs_all: Necesita todas las respuestas.
scoring.min_valid:
  one: Usa las respuestas disponibles, sin prorratear.
  other: "Necesita al menos {count} respuestas y no se prorratea."
scoring.cutoffs: Puntos de corte
scoring.source: "Fuente:"
scoring.subscales: Subescalas
scoring.time: "Tiempo de corrección:"
scoring.usage: Notas de la receta de puntuación
method.sum: Suma de
method.mean: Media de
method.min: Mínimo de
method.max: Máximo de
method.irv: Desviación típica de las respuestas sin invertir a
method.map: Recodificado a partir de
method.formula: Usa
method.withheld: Una regla que cita texto restringido, sobre
method.unstated: No se indica el método para
try.title: Probar la puntuación
try.notice: Esto muestra cómo las respuestas se convierten en puntuaciones. No es un diagnóstico. No se guarda ni se envía nada.
try.reset: Borrar

evidence.title: Fiabilidad, validez y baremos
evidence.population: Muestra normativa
evidence.source: Fuente de los baremos
fact.Reliability: Fiabilidad
fact.Validity: Validez
fact.NormativeData: Baremos
fact.Percentiles: Percentiles
fact.InternalConsistency: Consistencia interna
fact.CronbachAlpha: α de Cronbach
fact.TestRetest: Test-retest
fact.ConvergentValidity: Validez convergente
fact.Note: Nota
fact.Notes: Notas
fact.Description: Descripción
fact.Values: Valores
fact.Means: Medias
fact.Sample: Muestra
fact.ScoringGuidelines: Puntuación
fact.InterpretationGuidelines: Interpretación
fact.Recommendations: Recomendaciones
fact.Limitations: Limitaciones
references.title: Referencias
reference.primary: Publicación original
reference.manual: Manual
reference.validation: Validación
reference.translation: Traducción
reference.norms: Baremos
reference.other: Otros trabajos
translation.title: Traducción
translation.none: No se indica el origen de las traducciones. No dé por hecho que estén validadas.
translation.published: "Publicado en otra parte, no incluido aquí:"
translation.see_references: Las referencias citan un trabajo sobre la traducción. El archivo no indica más.
translation.from: Desde
translation.into: A
translation.method: Método
translation.validated: Validada
translation.yes: Sí, según el archivo
translation.no: "No"
translation.reference: Referencia
translated.forward-backward: Traducción y retrotraducción
translated.committee: Por un comité
translated.parallel: Traducciones paralelas
translated.original: Texto original
translated.validated-translation: Una traducción validada
use.title: Usar en un estudio
use.workbook: Libro de Excel
use.sidecar: Sidecar (JSON)
use.recipe: Receta de puntuación (JSON)
use.template: Plantilla de Excel en blanco
use.no_wording: Estos archivos contienen la estructura, sin el texto. Escríbalo en el libro cuando pueda usarlo.
use.only_structure: Estos archivos contienen la estructura, sin el texto.
use.command: "Para llevarlo a un conjunto de datos PRISM, descargue el sidecar y ejecute esto con los datos de su estudio:"
use.command_recipe: "Para llevarlo a un conjunto de datos PRISM, descargue el sidecar y la receta en una carpeta y ejecute esto con los datos de su estudio:"
use.copy: Copiar
use.choose: Elija su herramienta
use.download: "Descargar para {tool}"
use.other_languages: "Cada archivo contiene un idioma. Otros:"
use.left_behind: "No se incluye para {tool}"
use.left_out: No se incluye para ninguna herramienta
use.cannot: "No se pudo crear un archivo para {tool} con este instrumento."
use.partial: "Falta parte del texto en: {names}. Quienes respondan la verán en otro idioma."
use.variant: "Esta es la variante «{name}». Para puntuarla como tal, llame a la tabla de respuestas, por ejemplo, {file}."
use.excel: Lea o edite los ítems, las escalas y la puntuación en una hoja de cálculo.
steps.limesurvey.1: Elija Crear encuesta → Importar y suba el archivo .txt.
steps.limesurvey.2: Respóndala una vez en la vista previa y actívela.
steps.limesurvey.3: Conserve los códigos de las preguntas para que prism-catalog pueda puntuar las respuestas exportadas.
steps.redcap.1: En el Online Designer, elija Upload instrument ZIP. No descomprima el archivo.
steps.redcap.2: Así se añade un formulario. Nunca suba su contenido como Data Dictionary, que sustituye todo el diseño de su proyecto.
steps.redcap.3: Active el formulario como encuesta y respóndalo una vez.
steps.qualtrics.1: En una encuesta, elija Tools → Import/Export → Import survey y el archivo .txt.
steps.qualtrics.2: Configure a mano las condiciones y las respuestas obligatorias, y respóndala una vez.
steps.qualtrics.3: Conserve los nombres de las preguntas para que prism-catalog pueda puntuar las respuestas exportadas.
steps.xlsform.1: En KoboToolbox, elija New → Upload an XLSForm. En ODK Central, cree un formulario con el archivo.
steps.xlsform.2: Respóndalo una vez en la vista previa y publíquelo.
steps.xlsform.3: Conserve los nombres de los campos para que prism-catalog pueda puntuar las respuestas exportadas.
steps.fhir.1: Envíe este recurso Questionnaire a su servidor FHIR o ábralo en un visor de formularios como LHC-Forms.
steps.fhir.2: Para las puntuaciones, el visor debe admitir las expresiones de Structured Data Capture (SDC).
steps.fhir.3: Respóndalo una vez y compruebe las condiciones y los idiomas.
files.title: Otros archivos de este instrumento
files.link: Otros archivos
files.lead: Comparten su ficha de referencia. El más fiable va primero. Su redacción no se ha comparado.
files.better: "Un archivo más fiable:"
files.record: "La ficha del instrumento publicado:"
files.all: "Los {count} archivos"
others.title: Sobre el mismo tema
others.lead: "No son equivalentes: las puntuaciones, los baremos y los puntos de corte no se trasladan de un instrumento a otro."
others.free: Sin necesidad de permiso para investigar
others.rest: Compruebe antes las condiciones
others.see_free: Otros sobre este tema no necesitan permiso para investigar
others.all: "Todos sobre «{topic}»"
file.title: Acerca de esta ficha
file.model_compiled: Un modelo de lenguaje compiló esta ficha a partir de las fuentes siguientes. Coteje la clave y las condiciones con el formulario oficial antes de confiar en ellas.
file.demonstration: Este instrumento se inventó para mostrar el catálogo. No está validado ni pensado para la investigación o la atención.
file.name: Archivo
file.created: "creado el {date}"
file.source: Tomado de
import.from: Importado de
import.source: Biblioteca de origen
import.revision: "revisión {revision}"
import.incomplete: No se pudo trasladar todo
import.left_out: Lo que la importación no pudo trasladar
import.label: "La etiqueta de la biblioteca de origen, que es solo su opinión:"
file.sources: Fuentes
file.accessed: "consultado el {date}"
file.keywords: Palabras clave
file.other_names: También conocido como
file.second_check: "Comprobado por segunda vez el {date}. Otra fuente confirmó:"
file.nothing: nada
file.response_type: Modo de respuesta
file.equipment: Equipo
file.supervisor: Supervisión
file.location: Lugar
file.findings:
  one: "{count} hallazgo menor en el archivo"
  other: "{count} hallazgos menores en el archivo"
covers.citation: cita
covers.items: ítems
covers.scoring: puntuación
covers.cutoffs: puntos de corte
covers.terms: condiciones
covers.description: descripción
covers.evidence: fiabilidad, edades o duración
covers.translations: traducciones

compare.title: Comparar instrumentos
compare.go: Comparar y citar
compare.clear: Borrar
compare.empty: Marque instrumentos en la lista para compararlos aquí. Se necesita JavaScript.
compare.change: Cambiar la selección
compare.share: Copiar el enlace a esta comparación
compare.bibliography: Bibliografía
compare.construct: Constructo
compare.year: Año
compare.length: Ítems
compare.time: Duración
compare.scale: Escala de respuesta
compare.languages: Idiomas
compare.access: Licencia y acceso
compare.basis: Quién lo dice
compare.scores: Puntuaciones
compare.quality: Defectos
compare.none_found: No se hallaron
battery.title: Como una sola encuesta
battery.order: "En este orden:"
battery.total: "En total:"
battery.terms: Condiciones que resolver primero
battery.settled: Según consta, todos pueden usarse en investigación. Para cualquier otro uso, vea la tabla de arriba.
battery.left_out: No incluidos
battery.withheld: Su texto está restringido.
battery.record: Este catálogo no tiene su texto.
battery.failed: No se pudo crear una encuesta con su archivo.
battery.cannot: "Esta herramienta no admite lo siguiente. Cambie la selección:"
battery.clash: "Estos instrumentos compartirían el nombre de un campo. Descárguelos uno a uno:"
battery.fallback: "Quienes respondan verán estos, en todo o en parte, en otro idioma:"
battery.unknown_language: "Esta herramienta no tiene estos idiomas:"

quality.title: Calidad de esta biblioteca
quality.lead: Lo que encontraron las comprobaciones. Un error inutiliza un archivo, una advertencia es una contradicción o una desviación del instrumento publicado o del formato, y una nota es un consejo.
quality.instruments: Instrumentos
quality.instrument: Instrumento
quality.warnings: Advertencias
quality.notes: Notas
quality.left_out: Archivos excluidos
quality.none: Las comprobaciones no hallaron nada.
quality.by_code: Hallazgos por tipo
quality.by_instrument: Qué corregir, lo más grave primero
quality.wrong: Qué falla
quality.lesser: Solo defectos menores
quality.other: Hallazgos en otros archivos
quality.finding: Hallazgo
quality.code: Código
quality.severity: Gravedad
quality.files: Archivos
quality.count: Hallazgos
quality.coverage: Cobertura de las traducciones
quality.complete: Todos los ítems
quality.partial: Algunos ítems
quality.absent: Ningún ítem
quality.coverage_note: Cuenta los instrumentos cuyo texto se publica aquí.
severity.error: Error
severity.warning: Advertencia
severity.note: Nota
record.title: Comparación
record.agrees: Coincide con la ficha
record.departs: Se aparta de la ficha
record.unchecked: Sin comparar
record.lead: "Este archivo se comparó con la ficha de referencia del instrumento publicado, «{name}». Lo que la tabla no menciona no se comparó."
record.adaptation: "Este archivo es una adaptación de «{name}», así que no se compararon sus ítems ni su clave. Puede que no valgan las normas ni los puntos de corte del original."
record.none: Este archivo solo se comprobó consigo mismo, no con una ficha de referencia. Compárelo con el formulario oficial antes de usarlo.
record.never_wording: La redacción y sus traducciones nunca se comparan, porque las fichas no las contienen. Cotéjelas con el formulario oficial.
record.sources: Fuentes de la ficha
record.borrowed: según la ficha
record.file: Este archivo
record.published: Instrumento publicado
record.paper: Abrir la publicación
record.warning: Este archivo difiere del instrumento publicado.
verdict.agrees: coincide
verdict.departs: se aparta
verdict.differs: difiere, sin afectar a las puntuaciones
aspect.items: Número de ítems
aspect.direction: El código más alto significa
aspect.codes: Códigos
aspect.steps: Opciones de respuesta
aspect.reversed: Ítems invertidos
aspect.subscales: Subescalas
aspect.method: Método
aspect.citation: Fuente
aspect.terms: Condiciones
side.most: lo máximo, o sí
side.least: lo mínimo, o no
side.none: ninguno
side.some: algunos
side.sum: suma
side.mean: media
badge.fewer: "{file} de {published} ítems"
badge.more: "{file} ítems en vez de {published}"
badge.all: Códigos invertidos
badge.some: Algunos códigos invertidos
badge.shifted: "Códigos {file} en vez de {published}"
badge.steps: Otra escala de respuesta
badge.reversed: Otros ítems invertidos
badge.no-subscales: Faltan subescalas
badge.subscales: Otras subescalas
badge.method: Otro método de cálculo
badge.work: Cita otra obra
badge.doi: DOI erróneo
badge.freer: Condiciones demasiado amplias
badge.item-count: "{actual} ítems, {stated} declarados"
badge.range-mismatch: Rango declarado inexacto
departure.fewer: "Solo tiene {file} de los {published} ítems, así que sus puntuaciones no son las del instrumento publicado."
departure.more: "Tiene {file} ítems, mientras que el instrumento publicado tiene {published}."
departure.all: "Sus códigos van al revés: las respuestas que deberían puntuar alto puntúan bajo."
departure.some: "Los códigos de estos ítems van al revés: {file}."
departure.shifted: "Sus códigos son {file} en vez de {published}, así que no valen las normas ni los puntos de corte publicados."
departure.steps: "Su escala de respuesta ({file}) tiene otro número de grados que la publicada ({published})."
departure.reversed: "No invierte los mismos ítems. Aquí: {file}. Publicado: {published}."
departure.no-subscales: "No calcula las subescalas publicadas: {published}."
departure.subscales: Sus subescalas tienen otros ítems que las publicadas.
departure.method: "Calcula con otro método. Aquí: {file}. Publicado: {published}."
departure.work: "Según la ficha de referencia, la obra que hay que citar es otra: {published}"
departure.doi: "Según la ficha de referencia, esta obra tiene el DOI {published}, no {file}."
departure.freer: "El archivo permite más que la ficha de referencia. El archivo: {file}. La ficha: {published}."

conflict.title: El archivo se contradice aquí.
conflict.more: "{count} más"
conflict.range-mismatch: "El rango indicado para «{score}» es {stated}, pero sus ítems dan {possible}."
conflict.unknown-item: "«{score}» usa ítems que no están en el archivo: {items}."
conflict.unknown-item.reversed: "La lista de ítems invertidos incluye algunos que no están en el archivo: {items}."
conflict.unknown-item.reference: "{item}: remite a {items}, que no está en el archivo."
conflict.reverse-conflict: "{item}: invertido en un lugar y no en otro. Aquí se puntúa invertido."
conflict.reverse-conflict.scale: "{item}: invertido en {stated}, pero las respuestas abarcan {possible}."
conflict.score-conflict: "«{score}» está definido de dos maneras distintas."
conflict.score-conflict.twice: "«{score}» cuenta {items} dos veces."
conflict.cutoff-overlap: "Los tramos {first} y {second} de «{score}» se solapan."
conflict.cutoff-range: "El punto de corte {band} de «{score}» queda fuera de las puntuaciones posibles, {possible}."
conflict.no-answer-code: "{item}: el código {codes} indica claramente falta de respuesta, pero no está declarado así. Cuenta como dato ausente."
conflict.no-answer-code.doubtful: "{item}: el código {codes} quizá no sea una respuesta, por lo que no se calcula ninguna puntuación con él."
conflict.cutoff-gap: "«{score}» puede valer {value}, que queda entre dos tramos."
conflict.total-items: "«{score}» omite {items}: la edad, el sexo o una cantidad no dan puntos."
conflict.total-items.odd: "«{score}» cuenta {items}, una categoría o un número distinto de los demás ítems."
conflict.reverse-conflict.misplaced: "La receta indica ítems invertidos en un lugar donde no tiene efecto."
conflict.reverse-conflict.unreversed: "«{score}» usa {items} sin la inversión indicada en otro lugar."
conflict.bad-formula: "La fórmula de «{score}» no se puede calcular."
conflict.item-count: "Indica {stated} ítems, pero contiene {actual}."
conflict.item-count.variant: "La variante «{variant}» debería tener {stated} ítems, pero tiene {actual}."
conflict.item-count.name: "El nombre promete {stated} ítems, pero el archivo contiene {actual}. Puede estar incompleto."
conflict.level-bounds: "{item}: las opciones de respuesta y los límites no concuerdan."
conflict.option-scores: "{item}: sus opciones y sus puntuaciones no encajan."
conflict.alias-cycle: "{item}: estos nombres solo remiten unos a otros, nunca a un ítem."
conflict.ambiguous-name: "{item}: un mismo nombre designa dos ítems."
conflict.undeclared-variant: "La variante «{variant}» se usa, pero no está declarada."
conflict.access-conflict: "La clase de acceso es «{access}», lo que no concuerda con la licencia {license}."
conflict.access-conflict.terms: Sus respuestas sobre lo permitido no concuerdan con su clase de acceso o su licencia.

code.unreadable: Archivo ilegible
code.too-large: Archivo demasiado grande
code.duplicate-key: Clave repetida
code.duplicate-id: Dos archivos con un mismo ID
code.encoding: Codificación dudosa
code.not-a-sidecar: No es un sidecar
code.overridden: Sustituye a un archivo anterior
code.orphan-recipe: Receta sin sidecar
code.duplicate-recipe: Una segunda receta
code.recipe-name: La receta nombra otro instrumento
code.schema: Se aparta del formato
code.unknown-field: Campo desconocido
code.markup: HTML en el texto
code.garbled-text: Caracteres dañados
code.no-items: Sin ítems
code.item-count: El número de ítems difiere
code.level-bounds: Opciones y límites discordantes
code.option-scores: Opciones y puntuaciones no encajan
code.alias-cycle: Alias circulares
code.ambiguous-name: Nombre de ítem ambiguo
code.undeclared-variant: Variante no declarada
code.unclear-relevance: Condición poco clara
code.wording-flag: Hay texto pese a la marca
code.range-mismatch: El rango indicado no es el posible
code.unknown-item: Nombra un ítem ausente
code.reverse-conflict: Inversión contradictoria
code.score-conflict: Puntuación contradictoria
code.cutoff-overlap: Tramos solapados
code.cutoff-range: Punto de corte fuera de rango
code.no-answer-code: Código de no respuesta sin declarar
code.cutoff-gap: Hueco entre tramos
code.total-items: Ítems del total dudosos
code.prism-differs: PRISM puede puntuar de otro modo
code.bad-formula: Fórmula errónea
code.not-calculable: Puntuación no calculada
code.record-items: Número de ítems distinto del publicado
code.record-direction: Códigos en sentido contrario
code.record-codes: Códigos distintos de los publicados
code.record-key: Clave distinta de la publicada
code.record-citation: Otra obra como fuente
code.record-terms: Condiciones más amplias que las de la ficha
code.record-unknown: Nombra una ficha que no existe
code.record-unclear: Se llama de forma parecida a un instrumento restringido
code.missing-translation: Falta una traducción
code.untranslated: Sin traducir
code.language-tag: Etiqueta de idioma no válida
code.translation-provenance: Origen de la traducción no indicado
code.license-unclear: Condiciones de uso poco claras
code.access-missing: Sin clase de acceso
code.access-conflict: El acceso contradice la licencia
code.republish-unclear: Las condiciones parecen prohibir la republicación
code.wording-in-name: Un nombre repite redacción retenida
code.wording-shared: Contiene la redacción de un archivo restringido
code.authors-split: Nombres de autores partidos
code.authors-missing: Sin autores
code.doi-format: DOI mal formado
code.citation-leftovers: Restos en la cita
code.citation-missing: Sin cita

js.results:
  one: "{count} instrumento"
  other: "{count} instrumentos"
js.items:
  one: "{count} ítem"
  other: "{count} ítems"
js.files:
  one: "{count} archivo"
  other: "{count} archivos"
js.languages: "{count} idiomas"
js.published_in: "publicado en otra parte: {names}"
js.select: "Seleccionar {name}"
js.selected: "Selección: {count}"
js.without: "Quitar «{name}» ({count})"
js.dropped: "Ningún instrumento contiene todas las palabras; estos son los más cercanos. Se omitió: {names}"
js.lacks: "sin {names}"
js.quoted: "«{text}»"
js.filters: todos los filtros
js.copied: Copiado
js.not_stated: no indicado
js.unknown_ids: "No está en este catálogo: {names}"
js.incomplete: faltan respuestas
js.invalid: una respuesta está fuera de sus límites
