// Model-labelled, and written as the parts are.

/** Faults by family, the first line of each being its most general. A fault after `~` yields to any other in the text. */
export const FAULTS = `
leak, leakage, leaky, weep, seep, seepage, drip, ooze, spill, escaping, losing oil, blow by | утечка, утечек, течь, течи, течет, подтек*, протеч*, протек*, пропуск*, свищ, капает, травит, негерметич*, разгерметиз*, запотеван*
burst, blown, blew, rupture, blowout | порыв, разрыв, прорыв, лопнул, разорв*, порван*, порвал*
puncture, flat, hole, holed | прокол, пробоина, дыра, спущен*

breakage, broken, broke, break, snapped, sheared, fracture, shattered, smashed, severed | поломка, излом, слом*, обрыв*, оборв*, разруш*, срез, срезан*, разбит*, облом*
crack, split, fatigue | трещина, треснул*, растрескив*, раскол*
~damage, dmg, destroyed | повреждение, поврежд*
deformation, bent, bend, buckled, twisted, warped, dented, dent, distorted, kinked, crushed, collapsed, bulge, deformed, stretched | деформация, деформ*, погнут*, изгиб, вмятина, прогиб, смят*
tear, torn, ripped, cut | порез, надрыв, задир
stripped thread, stripped, cross threaded | срыв резьбы, сорван*

wear, worn, worn out, abraded, eroded, erosion, thin, scored, pitted, spalled, chipped, scratched | износ, изнош*, выработка, истиран*, стерт*, эрозия, выкрашив*, скол, абразивн*
chafing, chafed, rubbing, rubbed, frayed, fretting | перетирание, перетер*, задевание, потертост*
corrosion, corroded, rust, rusty, rotten, oxidised | коррозия, корроз*, ржав*, окисл*
deterioration, perished, degraded, aged, brittle, deteriorated | старение, рассох*

looseness, loose, slack, play, backlash, wobble, unsecured, not secure, sloppy | ослабление, ослаб*, люфт*, открут*, раскрут*, болтается
missing part, missing, lost, fell off, fallen off, came off, come off, detached, disconnected, dislodged | отсутствие, отсутств*, утерян*, выпал*, отрыв, оторв*
misalignment, misaligned, out of alignment, off track, mistracking, out of adjustment | расцентровка, несоосность, перекос, смещение, сход
slipping, slip | проскальзывание, пробуксов*, буксует

overheating, overheat, hot, high temperature, high temp, over temp, overtemp, temperature high, temp high, too warm, heating up | перегрев, перегре*, нагрев, греется, повышенная температура, высокая температура, рост температуры, повышение температуры, превышение температуры
burning, burnt, burned, burnt out, melted, scorched, charred, on fire, caught fire | прогар, сгорел*, перегор*, подгор*, выгор*, оплав*, возгоран*
smoke, smoking, fumes, smell, odour, odor | дым, дымит, дымлен*, задымлен*, запах

vibration, vibrate, vib, shake, shudder, judder, imbalance, unbalanced, out of balance, shimmy | вибрация, вибрир*, биение, дисбаланс, тряска
noise, noisy, knock, rattle, squeal, squeak, grinding, whine, humming, bang, clunk, loud, rumble, screech | шум, шумит, стук, стучит, скрип, гул, свист, скрежет, треск

blockage, blocked, plugged, clogged, choked, restricted, obstructed, obstruction, bogged, build up, buildup | засор, засор*, забит*, забив*, закупор*, налипан*, зарастан*
seizure, seized, stuck, jam, jammed, sticking, sticky, binding, frozen, stiff, locked up | заклинивание, заклин*, заеда*, заел*, закус*, застр*, залип*, примерз*
contamination, contaminated, dirty, fouled, debris, sludge, water ingress, water in, metal in | загрязнение, загрязн*, грязн*, обводнен*, стружка, нагар

electrical fault, earth fault, ground fault, open circuit, bad connection, arcing, sparking, low insulation | электрическая неисправность, пробой, искрен*, искрит, нет контакта, снижение изоляции
short circuit, short, shorted | короткое замыкание, замыкан*, кз
trip, tripped, cut out, cutting out, shut down, shutting down, stall, died, dies, quit | отключение, отключ*, срабатыван*, сработал*, выбива*, выбил*, глохнет, заглох*
overload, overcurrent, overspeed | перегрузка, перегруз*
no charge, not charging, wont charge, flat battery, discharged | нет зарядки, разряж*, разряд

~not working, inoperative, inop, unserviceable, dead, not operating, not functioning, out of order, out of service, no power, no response, unresponsive | не работает, неработоспособ*, не горит, нет питания
failure to start, wont start, not start, no start, fail to start, hard to start, hard start, wont crank, not cranking | не запускается, не заводится, не включается, незапуск, нет запуска
failure to stop, not stop, wont stop, fail to stop | не останавливается, не отключается
failure to open, not open, wont open, fail to open, stuck closed, stuck shut | не открывается
failure to close, not close, wont close, fail to close, stuck open, not sealing, not seating | не закрывается, не держит
~failure, fail, fault, faulty, defective, defect, malfunction, breakdown, broken down, bad, problem, issue, trouble | отказ, неисправн*, дефект*, сбой, выход из строя, вышел из строя, вышла из строя, авария

low output, low power, power loss, loss of power, lost power, lack of power, low flow, no flow, slow, sluggish, weak, underpowered, not pumping | низкая производительность, потеря мощности, не тянет, медленно, снижение производительности
low pressure, pressure low, no pressure, no oil pressure, pressure drop, loss of pressure, low oil pressure, losing pressure | низкое давление, падение давления, нет давления, снижение давления
low compression, compression low, no compression | низкая компрессия
low level, level low, low oil, oil low, low coolant, empty | низкий уровень, снижение уровня
poor cooling, not cooling, not cold, blowing warm, blowing hot | не охлаждает, не холодит
poor heating, not heating, no heat, too cold | не греет
high pressure reading, overpressure, pressure high | повышение давления, превышение давления
erratic operation, erratic, intermittent, surge, hunting, fluctuate, unstable, rough, misfire, flicker, jerky, sputter, hesitate, backfire, creep, drift | нестабильная работа, нестабильн*, перебои, рывки, троит, помпаж, колебан*, скачки

wrong reading, false reading, inaccurate, incorrect reading, not reading, no reading, reading high, reading low, out of calibration, no signal, out of range | неверные показания, некорректн*, нет показаний, нет сигнала, погрешность, ложн*
~alarm, warning, error, fault code, error code, warning light, check engine light | аварийный сигнал, ошибка, сигнализация
loss of communication, no communication, comms fault, offline | потеря связи, нет связи
`;

/** What was done. Words of planned work that are not here are known to the reader of logs. */
export const ACTIONS = `
replace, replacement, repl, rpl, rplc, renew, change, change out, changeout, swap, exchange, rnr, fit new, install new | замена, замен*, поменя*, сменил*

overhaul, rebuild, rebuilt, recondition, refurbish, reseal | капитальный ремонт, капремонт, переборка

repair, rpr, fix, mend, rectify, patch, rework, restore, straighten, rewire, stop drill | ремонт, отремонт*, устран*, восстанов*, почин*
weld, reweld, hardface | сварка, завар*, привар*, наплав*, сварочн*
tighten, retighten, torque, retorque, secure, resecure, reattach, reconnect | подтяжка, подтян*, протяжка, протян*, затяжка, затян*, закреп*, обтяжка
reset, restart, reboot | сброс, перезапуск, перезагруз*

adjust, adj, align, realign, balance, tension, retension, reposition, tune, rig | регулировка, отрегулир*, настро*, центровка, балансировка, натяжка
calibrate, recalibrate | калибровка, поверка, тарировка

~install, fit, refit, reinstall, fabricate | установка, установил*, установить, установлен*, монтаж, смонтир*
~remove, dismantle, disassemble | демонтаж, демонтир*, снятие, снять, разборка
modify, upgrade, retrofit | модернизация, доработка

clean, wash, flush, unblock, unclog, blow out | очистка, чистка, очист*, почист*, промыв*, промыт*, продув*, мойка
lubricate, grease, lube, regrease | смазка, смаза*
top up, refill, fill, recharge, regas, replenish | доливка, долив*, долит*, заправка, дозаправ*
service, pm, maintenance, oil change | обслуживание, техобслуживание, ппр, ревизия

~inspect, insp, check, chk, examine, test, survey, measure, sample, audit, borescope | осмотр, осмотр*, провер*, контроль, замер, обследован*, испытан*, обход, дефектоскопия
~diagnose, troubleshoot, investigate, fault find | диагностика, поиск неисправности
`;

/** Where on the machine: these words part one name from the next no more than a number does. */
export const POSITIONS = `left right lh rh lhs rhs front rear frt fwd forward aft back upper lower top bottom inner outer inboard
outboard side hand centre center middle both all new old spare complete assy assembly nde de one two three four first second
number nr pos position several various multiple main
лев* правый правая правое правого правой правом правых передн* задн* верхн* нижн* внутренн* наружн* новый новая нового новую
стар сторона стороны поз шт номер сборе`;

/** Words that name nothing. */
export const FILLERS = `a an the and or but of on in at to for from with without by into onto over under near around behind between
through off out up down is are was were be been being has have had do does did it its this that these those there as if when while
after before during then than also again still very too please pls need needed require required req reqd found find noted noticed
reported report appears possible possibly suspect suspected due per see carry carried perform performed done make made get got
will would can could should may some any other not no wont high low slight slightly badly severe excessive minor major small large
heavy unit machine equipment system area job work order task item part parts ok okay good normal operator driver pilot crew
fitter hour hours hr hrs day daily week weekly month monthly year annual shift time today general misc miscellaneous unknown none
nil tba tbd na etc run ran running use used using oil water air fuel pressure temperature temp level power start stop planned
scheduled routine preventive unplanned emergency urgent condition
и или а но в во на с со из от до по за под над при для к у о об не нет без после перед через между около же как что это то
был была было были есть требуется необходимо нужно произвести выполнить провести произведен выполнен проведен обнаружен*
выявлен* наблюда* имеется возможно очень сильн* повышен* понижен* высок* низк* больш* работа работы машина оборудование
система узел район зона место смена час сутки день прочее разное другое неизвестно масло вода воздух топливо давление
температура уровень норма планов* внепланов* аварийн* срочно состояние`;

/** Fillers that may still tell one part from another, as in `oil seal`. */
export const MEDIA =
  'oil water air fuel pressure temperature level power масло вода воздух топливо давление температура уровень';
