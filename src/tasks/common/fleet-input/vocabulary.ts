import { list, stems } from '../../../tables/word-lists.ts';

// All the words by which a log is read. Whole names come first; the stems below them are weaker evidence, which the
// cells must bear out.

/** Whole headers that name a role, the best first. Case, units, underscores and camel case do not matter. */
export const HEADERS = {
  machine: list(`asset, equipment, machine id, machine number, machine no, machine name, asset id,
    asset number, asset no, asset name, equipment id, equipment number, equipment no, equipment name, unit id,
    unit number, unit no, vehicle, vehicle id, vehicle number, fleet number, fleet no, truck, engine number, turbine,
    turbine num, turbine id, locomotive, system id, serial number, unit, машина, оборудование, техника,
    единица оборудования, номер машины, № машины, бортовой номер, борт, гаражный номер, гар. №, хозяйственный номер,
    инвентарный номер, инв. №, госномер, объект, объект ремонта, станок, экскаватор, самосвал, локомотив, автомобиль,
    assetnum, equnr, eqmt, equip, assets, plant no, rig, loco, ед. оборудования, хоз. номер, хоз. №, борт. №,
    гос. номер, объект эксплуатации, транспортное средство, тепловоз, электровоз, вагон, трактор, комбайн,
    бульдозер, погрузчик, автогрейдер, автосамосвал, автобус, троллейбус, трамвай, тягач, автокран, судно`),
  start: list(`start date, start time, started, down since, down at, failure date, failed at, time on,
    actual start, malfunction start, malfunct. start, ausvn, auztv, actstart, bas. start date, basic start date,
    bsc start date, event date, date, from, datetime, timestamp, opened, reported, reportdate, at, начало,
    дата начала, время начала, начало простоя, начало ремонта, дата отказа, дата и время отказа, дата события,
    начало неисправности, дата обнаружения, дата постановки, время остановки, дата и время, дата`),
  end: list(`end date, end time, ended, finish, finished, finish date, back in service, up at, restored,
    time off, actual finish, malfunction end, completed, closed, to, malfunct. end, ausbs, auztb, actfinish,
    actual order finish date, окончание, конец, дата окончания, время окончания, окончание простоя, конец простоя,
    окончание ремонта, дата восстановления, дата устранения, конец неисправности, дата выхода, время запуска,
    время пуска`),
  downtime: list(`duration, down time, downtime hours, hours down, repair time, time to repair, ttr, outage,
    breakdown duration, breakdown dur., hrs down, auszt, простой, время простоя, длительность, продолжительность,
    длительность простоя, продолжительность простоя, время восстановления, время ремонта`),
  time: list(`age, operating time, operating hours, hours, days, km, kilometres, kilometers, miles,
    cycles, months, distance, наработка, возраст, пробег, часы, сутки, циклы`),
  kind: list(`event type, event kind, work type, order type, maintenance type, pm type, stop type,
    stop category, stop cat, downtime type, job type, work order type, wo type, auart, notification type,
    sched/unsched, planned/unplanned, event, type, вид события, тип события, вид работ, тип работ, вид простоя,
    вид ремонта, вид заказа, вид воздействия, вид сообщения, событие, вид, тип`),
  component: list(`subsystem, assembly, major system, component name, failed component, system, subassembly,
    узел, агрегат, компонент, отказавший узел, сборочная единица, подсистема, система, элемент, object part,
    object part code text, узел объекта эксплуатации, часть объекта, неисправный узел, неисправное оборудование,
    отказавшее оборудование`),
  model: list('machine model, equipment model, machine type, модель, марка, тип машины, серия'),
  mode: list(`failure mode, fm, fault code, alarm code, error code, код неисправности, fault, defect,
    symptom, вид отказа, неисправность, дефект, problem code, damage code, damage code text, вид дефекта,
    вид неисправности`),
  cause: list(`root cause, failure cause, cause code, cause code text, reason, причина, причина отказа,
    причина простоя`),
  meter: list(`meter reading, hour meter, hourmeter, odometer, smu, smr, engine hours, counter, mileage,
    счётчик, показания счётчика, показание счётчика, моточасы, одометр, спидометр, наработка с начала эксплуатации,
    пробег с начала эксплуатации, пробег от постройки`),
  cost: list(`total cost, actual cost, repair cost, costs, total act. costs, acttotalcost, amount,
    затраты, стоимость, стоимость ремонта, затраты на ремонт, сумма`),
  labour: list(`labor, labour hours, labor hours, man hours, person hours, work hours, actual work,
    actlabhrs, actual labor hours, actual labour hours, трудоёмкость, трудозатраты, нормо-часы, человеко-часы`),
  count: list('quantity, qty, количество, кол-во'),
  failures: list('number of failures, failure count, отказы, отказов, число отказов, количество отказов'),
  id: list(`order, order id, order number, order no, work order, work order number, wo, event id, wonum,
    ticket id, ticket number, ticket no,
    aufnr, заказ, номер заказа, наряд, номер наряда, заказ-наряд, номер заявки`),
  description: list(`short text, original short text, original shorttext, text, comment, note, notes, remarks,
    описание, содержание работ, краткий текст, комментарий, примечание, ktext`),
  failureClass: list('failure type, failure nature, класс отказа, характер отказа, тип отказа'),
  onset: list('характер возникновения, возникновение'),
  persistence: list('устойчивость, характер проявления'),
  visibility: list('обнаружение, способ обнаружения, очевидность'),
  dependence: list('зависимость'),
} as const;

/** The symbols of textbooks for the columns of runs and of totals. */
export const SYMBOLS = {
  time: list('t, T, tр, Tр, tраб, tо, tΣ'),
  downtime: list('tв, Tв, τв, τ, tрем, Tрем, tвос'),
  serviceTime: list('tто, Tто, tобс, Tобс, tп'),
  failures: list('n, m, r'),
} as const;

/** Whole codes that name a kind of event. */
export const CODES = {
  failure: list(`failure, failed, fail, f, breakdown, fault, corrective, corrective maintenance, cm, repair,
    unplanned, unscheduled, unplanned repair, emergency, reactive, em, bd, unsched, emergency maintenance,
    unplanned maintenance, unscheduled maintenance, unscheduled down, нр, отказ, поломка, авария, неисправность,
    сбой, ремонт, аварийный, аварийный ремонт, аварийный простой, внеплановый, внеплановый ремонт, неплановый,
    неплановый ремонт`),
  service: list(`service, maintenance, preventive, preventative, preventive maintenance, pm, planned,
    scheduled, planned maintenance, scheduled maintenance, inspection, lubrication, то, ето, ео, то-1, то-2, то-3,
    то-4, то1, то2, то3, то4, ппр, обслуживание, техобслуживание, техническое обслуживание, плановое то, плановый,
    плановый ремонт, осмотр, профилактика, диагностика, сезонное обслуживание, регламентные работы, pdm, predictive,
    sched, scheduled down, то-250, pm250, то-500, pm500, то-1000, pm1000, то-2000, pm2000`),
  replacement: list(`replacement, planned replacement, preventive replacement, renewal, changeout, замена,
    плановая замена, профилактическая замена`),
  overhaul: list('overhaul, major overhaul, rebuild, капремонт, капитальный ремонт, кр'),
  waiting: list(`waiting, wait, waiting for parts, awaiting parts, waiting for labour, logistic delay, delay,
    ожидание, ожидание запчастей, ожидание запасных частей, ожидание ремонта, ожидание персонала`),
  reserve: list('reserve, standby, idle, storage, резерв, в резерве, хранение, консервация'),
  end: list(`end, end of observation, censored, suspension, suspended, конец, конец наблюдения,
    окончание наблюдения, приостановка`),
  defect: list('дефект, замечание'),
} as const;

/** Stems in headers. Besides English and Russian they hold the commonest words of a few other languages. */
export const HEADER_STEMS = {
  machine:
    stems(`mach*, mchn*, mc, m c, equip(?![ea]s?(?: |$))*, eqp*, eqmt, eq, asset*, veh*, unit, units, device*, instrument*,
    fleet, truck*, bus, car, van, train, trainset, rake, loco*, wagon, tram, aircraft, tail, vessel, ship, engine,
    motor, pump*, compressor*, turbine*, wtg, wt, generator*, genset, inverter, transformer, boiler, chiller,
    elevator*, escalator*, lift, crane*, conveyor, crusher, excavator*, loader*, dozer, forklift, robot*, press,
    printer, server*, node*, host*, drive, disk, atm, charger, meter id, rig, well, tool id, plate, rego, vin,
    serial*, tag, maquina*, equipo*, activo, ativo, veiculo, vehiculo, frota, maschine*, anlage*, mesin, makine,
    машин*, оборудован*, техник*, станк*, станок, насос*, компрессор*, двигател*, установк*, кран*, лифт*, автобус*,
    автомобил*, самосвал*, экскаватор*, скважин*, борт*, инв, инвентарн*, гараж*, хоз, ci, lathe, mill, furnace,
    kiln, oven, mixer, extruder, fan, blower, dryer, tractor, trailer, reg, registration, macchin*, maszyn*, alat,
    *设备*, *机器*, *机台*, мельниц*, дробилк*, грохот*, конвейер*, печь, котел, пресс, вентилятор*`),
  /** What may stand for the machine where nothing names one. */
  workplace: stems(`line, lines, work cent*, workcent*, workstation, station, cell, system, systems, sys, item, object,
    resource, ^name$, ^service$, application, provider, feeder, circuit, facility, plant, site, functional loc*, func loc*, floc, subject, linha, linea, линия,
    линии, участок, агрегат*, объект*, элемент*, издели*, систем*, тех место, техническое место`),
  label: stems('*id, no, nr, nbr, num, *number, *code, tag, key, ref, sn, serial*, cod*, номер, код, шифр'),
  /** Something about a machine, or about an order, and not its name. */
  attribute: stems(`type*, *type, class*, categor*, group*, famil*, model*, make, brand, manufact*, status, state,
    condition, age, year, hours, hrs, time, date, cost, price, critical*, priorit*, owner, operator, driver,
    technician, location, temp*, speed, load, power, pressure, count, failure*, fault*, stop*, down*, part, tipo, тип*,
    вид*, марк*, модел*, групп*, статус, состояние, место, места, дата, время`),
  order:
    stems(`order*, wo, wonum, ticket*, request*, notif*, incident*, event*, record*, report*, case, job, log, entry,
    outage*, failure*, fault*, alarm*, error*, stop*, downtime, breakdown*, maint*, repair*, row, index, obs*, seq*,
    заказ*, наряд*, заявк*, сообщени*, запис*, п п`),
  person:
    stems(`operator*, technician*, tech, mechanic, engineer*, employee*, user*, driver*, by, person*, crew, team, equip[ea]s?,
    shift*, supervisor*, assign*, vendor*, supplier*, customer*, contractor*, depart*, dept, trade, craft, responsib*,
    products?, batch*, lot, sku, day, weekday, month, week, year, quarter, weather, bound, direction, priorit*, severit*,
    status, смена, смены, бригад*, исполнител*, мастер*, фио, оператор*, водител*, служб*, ответствен*, статус, месяц`),
  place: stems(`site, sites, plant, facility, region, area, zone, building, borough, district, depot, garage, mine, pit,
    farm, workshop, shop, section, line, station, location, loc, floc, функциональн*, площадк*, завод, цех, цеха,
    участок, участка, карьер, депо, линия, регион, место, места, местоположение`),
  component: stems(`comp, compon*, subsys*, sub sys*, assembl*, subassembl*, part, parts, module, system, systems,
    baugruppe, bauteil, pieza, peca, узел, узл*, агрегат*, детал*, систем*`),
  mode: stems(`failure*, fault*, defect*, problem*, symptom*, error*, alarm*, issue*, incident, damage*,
    malfunction*, breakdown*, ^code$, code desc*, falha*, falla*, averia, fehler*, отказ*, неисправн*, дефект*,
    поломк*, panne*, guast*, *storung*, ar[iı]za*, *故障*`),
  cause: stems(`cause*, reason*, why, causa*, motivo*, ursache, grund, причин*, *grund, neden*, sebep*, penyebab,
    przyczyn*, *原因*`),
  description: stems(`desc*, *description, detail*, comment*, remark*, note*, text, summary, narrative, описан*,
    descri*, beschreibung, keterangan, *描述*`),
  /** A column that may tell one kind of event from another. */
  kind: stems(`*type, types, typ, kind, categor*, cat, class*, event*, status, state, nature, activity, action, work,
    task, maint*, group, tipo, art, вид*, тип*, категор*, событи*, состояни*, статус, характер, групп*, работ*,
    jenis, tipe, tur, turu, rodzaj, *类型*, *类别*`),
  workKind: stems(`work*, wo, order*, job, maint*, pm, event*, notif*, activity, task, repair*, service, stop*,
    down*, outage*, mant*, manut*, работ*, ремонт*, заказ*, событи*, простоя, сообщени*, обслуживани*, то, interven*,
    orden*, ordem, bak[iı]m*, *维修*`),
  stop: stems(`down*, stop*, outage*, delay*, fault*, fail*, loss*, interrupt*, parada*, просто*, останов*, отказ*,
    paro, paros, arret*, fermo, durus*, *停机*`),
  began: stems(`start*, *start, begin*, began, from, fail*, fault*, down*, stop*, break*, broke*, occur*, out,
    outage*, off, trip*, inciden*, event*, onset, detect*, inicio, debut, beginn, mulai, начал*, отказ*, останов*,
    возникнов*, обнаружен*, поломк*, отключен*, inizio, baslang[iı]c, *开始*, *发生*`),
  /** When the paper was made, which is the start for want of a better. */
  filed: stems(`open*, report*, creat*, rais*, request*, notif*, logged, call*, receiv*, submit*, issue*, enter*, entry,
    order*, in, abertura, создани*, регистрац*, заявк*, поступлени*`),
  ended: stems(`end, ends, ended, ending, enddate, endtime, *finish*, complet*, compl, clos*, restor*, repair*,
    resol*, return*, rts, up, fix*, clear*, resum*, recover*, restart*, back, done, releas*, reset, until, to$, fim,
    fin, final, termino, ende, selesai, оконч*, конец, конца, заверш*, устранен*, восстановл*, закрыт*, пуск*,
    запуск*, включен*, fine, bitis, fechamento, cierre, reparac*, *结束*, *恢复*, *完成*`),
  /** The paper is closed some time after the machine is back. */
  clerical: stems('clos*, complet*, compl, resol*, закрыт*'),
  /** A date that is not that of the event. */
  otherDate: stems(`plan, planned, sched*, target*, targ*, due, deadline, expect*, estimat*, est, eta, forecast*, next,
    last, prev*, prior, modif*, updat*, chang*, edit*, install*, commission*, acqui*, purchas*, manufact*, built, birth,
    warrant*, expir*, export*, load*, retir*, scrap*, ^in service, sla, план*, срок*, следующ*, последн*, предыдущ*,
    изменен*, ввод*, выпуск*, списан*, приобретен*`),
  period: stems(
    'month*, year*, week*, quarter*, period*, yyyymm, mes, monat, месяц*, год, года, недел*, квартал*, период*',
  ),
  down: stems(`down*, *downtime, dt, outage*, stop*, breakdown*, bd, delay*, lost, unavail*, out of service, offline,
    parad*, stillstand*, ausfall*, просто*, b d, paro, paros, arret*, fermo, durus*, *停机时*, inactiv*, indisponi*`),
  lasting: stems(`dur, durat*, *duration, elapsed, length, durac*, durasi, dauer, duree, длительн*, продолжительн*,
    sure, suresi, durata, czas trwania, *时长*`),
  repair: stems(`repair*, ttr, mttr, restor*, resol*, recover*, fix*, reparo, reparac*, ремонт*, восстановл*,
    устранен*, reparat*, riparaz*, perbaikan, *维修时*`),
  /** A number that is no length of time. */
  notHours:
    stems(`*id, no, nr, num, number, *code, count*, qty, quantity, freq*, cost*, price, usd, eur, amount, percent,
    pct, rate, ratio, score, index, level, flag, type, availability, utili*, efficiency, oee, mw, mwh, kwh, units,
    customers, avg, average, mean, max, target, est, estimat*, expect*, since, last, prev*, next, risk, probab*,
    количество, кол во, число, номер, код, стоимост*, затрат*, коэффициент*, процент*, средн*`),
  /** The state of a machine or of its work, in which no age is counted. */
  condition:
    stems(`temp, temperat*, vibrat*, pressure, load, speed, torque, voltage, current, humidity, shift, severity,
    priority, температур*, вибрац*, давлени*, нагрузк*, скорост*, смена`),
  labour: stems('labo*, man, manhour*, person, technician, crew, трудо*, чел'),
  response: stems('respon*, travel*, wait*, lead, ожидани*'),
  gap: stems(`tbf, tbfs, mtbf, tbe, between, inter arriv*, interarriv*, inter fail*, interfail*, interval, gap, gaps,
    gaptime, since last, since prev*, uptime, up time, ttf, to fail*, между, безотказн*, на отказ, до отказа,
    before fail*, until fail*, entre fal*`),
  age: stems(`age, cum*, accum*, total, odo*, mileage, meter, smu, возраст*, накоплен*, суммарн*, с начала`),
  operating: stems(`operat*, op, run, running, runtime, uptime, up, work, worked, working, productive,
    production time, production hours, service hours, usage, наработк*, отработан*, работы, работе, работа, operac*,
    funcionam*, fonctionnement, betrieb*`),
  available: stems('available, avail, исправн*'),
  calendar: stems(`calendar, total hours, total time, total hrs, scheduled hours, scheduled time, planned production,
    (?:planned|scheduled|shift) (?:hours|hrs|min*|time|length), loading time, period hours, календарн*, фонд`),
  entry: stems(`entry, enter*, start*, tstart, begin*, from, initial, truncat*, начал*`),
  exit: stems('stop, tstop, end, exit, to$, конец, оконч*'),
  counted: stems(`failures, faults, breakdowns, outages, stops, stoppages, incidents, repairs, events, defects,
    trips, interruptions, (?:failure|fault|breakdown|outage|stop|incident)* (?:count|cnt|freq*|qty),
    (?:no|n|num|number|count)(?: of)? (?:fail|fault|breakdown|outage|stop|incident)*, falhas, fallas, отказов,
    отказы, поломок, остановок, простоев, ремонтов, anomalies, tickets, callouts, call outs, averias, paradas, paros,
    pannes, guasti, ausfalle, quebras`),
  goods: stems('part*, material*, item*, spare*, price, product*, запчаст*, детал*, материал*, цена, продук*'),
  cost: stems('cost*, *cost, expense*, spend, custos?, kosten, стоимост*, затрат*'),
  /** Under these a yes is a survivor. */
  censored: stems('cens*, suspen*, surviv*, цензур*, приостанов*'),
  /** How soon a fault is to be mended, or how it was found: `Routine` and `Inspection` are no planned work here. */
  handling: stems('priorit*, urgency, detect*, discover*, found, приоритет*, срочност*, обнаружен*, выявлен*'),
  /** A mark of what may happen or of what happened before, not of this row. */
  foreseen: stems(
    'within, next, predict*, risk, probab*, history, prev, previous, last, required, needed, due, repeat*',
  ),
} as const;

/** Stems in the cells that say what an event was, and in the headers of marks and of totals. */
export const KIND_STEMS = {
  unplanned: stems(`unplan*, unsched*, (?:un|non|not) (?:plan|sched|routine)*, correct*, breakdown*, break down,
    emerg*, reactive, forced, curati*, ^updt$, ^udt$, kerusakan, urgent repair, ^cm, ^em, ^bm$, corr, ^emer$,
    ^brk*$, ^bkd*$, corret*, no (?:program|plane)*, nao (?:program|plane)*, ungeplant*, внеплан*, неплан*, не план*,
    авари*, depannage, ^aog$, ^run to fail*, plans[iı]z, *故障维修*, *抢修*, non (?:programm|planifi)*`),
  planned: stems(`preventi*, preventat*, prevent, planned, sched*, routine, predicti*, periodic*, proactive, annual,
    monthly, weekly, quarterly, condition based, ^pm(?! peak), ^pms, ^prev$, ^insp$, ^ppm, ^pdm, ^pdt$, perawatan,
    pemeliharaan, ^cbm, ^tpm, pm$(?<!\\d pm), predit*, programad*, planejad*, geplant*, wartung, планов*, ппр, ^то,
    ^ето, техобслуж*, профилакт*, регламент*, condition monitor*, programmat*, planifi*, planl[iı], terjadwal,
    turnaround, statutory, *预防*, *保养*, *点检*, ^ins$, ^pred$, ^lub$`),
  /** Planned work when these stand alone, but as often the cause of a failure. */
  work: stems(`maint*, inspe*, limpieza, limpeza, reinigung, nettoyage, melhoria, mejora, уборк*, tire rotation,
    tyre rotation, ^cal$, clean*, wash, washing, washed, washdown, lubric*, greas*, calibrat*, servic*, overhaul*, test, testing, check*,
    upgrad*, updat*, modif*, improve*, rehab*, moderni*, retrofit*, refurb*, install*, capital, project, projects, oil change, audit,
    обслуживани*, осмотр*, чистк*, очистк*, смазк*, поверк*, калибровк*, модерниз*, ревизи*, manuten*, manteni*,
    entretien, bak[iı]m*, amelior*, lubrif*, ispez*, sanit*, ^cip$, tune up, rotation, firmware, commissioning,
    tighten*, retorq*, flush*, top up, wheel (?:align|balanc)*, подтяжк*, протяжк*, промывк*, регулировк*, шиномонтаж*,
    проверк*, тестирован*, испытани*, диагностик*, consumable*, housekeep*`),
  renewal: stems('replac*, renew*, changeout, change out, замен*'),
  overhaul: stems('overhaul*, rebuild*, turnaround, капремонт*, капитальн*'),
  waiting: stems(`wait*, await*, falta de (?:mater|personal|operador|pec)*, espera, aguard*, shortage*, starv*,
    absen*, quality, blocked, upstream, downstream,
    (?:no|lack of|out of|want of) (?:raw )?(?:material|part|spare|operator|driver|crew|staff|manpower)*, ожидани*,
    (?:нет|отсутствие) (?:сырья|материал*|запчаст*|водител*|машинист*|оператор*|персонал*|бригад*|фронта),
    materialmangel, tunggu*, menunggu*, attente, manque de, falta de,
    (?:material|parts?|supply|labou?r|manpower|operator) (?:delay|unavail|not avail)*, stock ?out, *待料*, *缺料*,
    running late, traffic, нет (?:руды|угля|транспорта|электроэнергии)`),
  failure: stems(`fail*, *failure, fault*, broke*, repair*, error*, trip, tripped, leak*, jam*, damage*,
    malfunction*, crack*, worn, wear, overheat*, burn*, burst, stuck, seiz*, defect*, problem*, issue*, alarm*,
    ^down$, ^stopped$, ^outage*, disrupt*, out of (?:order|service), recovering, road ?call*, call ?out*, accident*, not working,
    troubleshoot*, falha*, falla*, averia*, quebra*, storung*, отказ*, поломк*, неисправн*, ремонт*, сбой, износ*,
    ошибк*, проблем*, заклин*, застр*, замят*, зажев*, перегрев*, утечк*, трещин*, сгорел*, не работает,
    течь, обрыв*, поврежд*, severe weather, storm*, lightning, overload*, short circuit, misalign*, vibration, clog*,
    blockage, corrosion, crash*, panne*, guast*, ar[iı]za*, rusak, awari*, *故障*, entrap*, call ?back*, reset`),
  /** Failure as one whole class among others, with no word on what failed. */
  anyFailure:
    stems(`^(?:(?:equipment|machine|unplanned|unscheduled|technical|plant) ){0,2}(?:breakdown|break down|failure|fault)s?$,
    ^(?:equipment|machine|technical)$, ^(?:panne|falla|falha|averia|guasto|storung)$,
    ^(?:отказ|поломка|авария|неисправность)(?: оборудования| техники)?$`),
  defect: stems(`^warn*$, ^degraded$, ^advisory$, ^предупреждение$, ^alert$, ^anomaly$, ^observation$`),
  /** The levels of an alarm above a warning, and those below it. */
  grave:
    stems(`^critical$, ^crit$, ^fatal$, ^severe$, ^major$, ^high$, ^error$, ^fault$, ^failure$, ^alarm$, ^trip$, ^stop$,
    ^shutdown$, ^emergency$, ^авари*$, ^критич*$, ^ошибка$, ^отказ$, ^останов*$`),
  message: stems('^info*$, ^notice$, ^debug$, ^message$, ^информац*$, ^сообщение$'),
  trade: stems(
    'mechanic*, electr*, hydraul*, pneumat*, instrument*, plumbing, structural, hvac, ^controls$, carpentry, software, hardware, механ*, электр*, гидравл*',
  ),
  /** A part that is named alone is the one that failed. */
  part: stems(`bearing*, motor, engine, gearbox, transmission, brakes?, belt, seal, valve, sensor, pump, battery, suspension,
    подшипник*, двигател*, редуктор*, тормоз*`),
  /** Work that was not done, or done badly, is a cause of failure. */
  neglect:
    stems(`lack*, poor*, bad, improper*, inadequa*, insuffic*, incorrect*, wrong, miss*, overdue, delayed, no, not,
    without, after, during, due, induced, need*, requir*, low, loss, system, pump, недостат*, отсутств*, плох*,
    некачеств*, нарушен*, после, не`),
  reserve: stems(`idle, idling, standby, stand by, changeover*, change over, set up, setup*, ^breaks?$,
    (?:tea|meal|coffee|shift|operator|rest) break*, lunch*, meeting*, training, holiday*, weekend,
    no (?:order|demand|production|plan|work)*, not scheduled, refuel*, fuel?ling, blasting,
    (?:bad )?weather(?: delay| conditions?)?$, rain, rainfall, fog, queu*, prayer*,
    cambio de (?:formato|turno|producto|molde)*, troca de (?:turno|produto|ferramenta)*, rusten, umrust*, ^sb$,
    (?:roll|reel|film|coil|grade|colou?r|recipe) chang*, ^технологическ*(?: прост*)?$, ^организационн*,
    (?:operator|operating|operational|production|process) (?:delay|unavail)*, relocat*, tramming, warm ?up, заправк*,
    метео*, погод*, взрывн* работ*, перегон, out of environment*, curtail*,
    chang* (?:of )?(?:shift|product|batch|mou?ld|die|size|format)s?,
    (?:shift|tool*|product|batch|mou?ld|die|size|format) chang*, резерв*, переналадк*, наладк*, обед*, перерыв*,
    пересмен*, выходн*, нет заказ*, ^break time$, ^pause$, ^pausa$, ^mola$, istirahat, almuerzo, almoco, comida,
    descanso, refeicao, reuni*, hand ?over, ^start ?up$, ^settings?$, (?:die|mou?ld|tool|job|machine) setting,
    trials?, load shed*, (?:cambio|troca) de, changement d*, cambio (?:formato|stampo)*, degisim*, *换模*, *换型*, *换线*,
    *休息*`),
  /** The machine works, and the row is no event. */
  running: stems(`^(?:no|non|without) (?:machine )?(?:fail|fault|error|downtime|breakdown|issue|stop)*$, ^none$, ^ok$,
    ^normal*(?: operation)?$, ^healthy$, ^run$, ^running$, ^operating$, ^operational$, ^in operation$, ^working$, ^up$,
    ^uptime$, ^full performance$, ^online$, ^producing$, ^работа$, ^работает$, ^в работе$, ^норма$, ^исправ*$`),
  /** These say so only in a column of states. */
  runningState: stems(`^production$, ^productive$, ^active$, ^on$, ^available$, ^in service$, ^ready$, ^good$,
    ^info*$, ^hauling$, ^loading$, ^dumping$, ^drilling$, ^digging$, ^processing$`),
  begins: stems(
    'start*, begin*, began, open*, rais*, set, occur*, down, stop*, fail*, fault*, начал*, останов*, отказ*',
  ),
  closes: stems(`end, ended, ends, finish*, clear*, clos*, restor*, resolv*, recover*, repaired, fixed, reset, resum*,
    restart*, конец, оконч*, восстановл*, устран*, пуск, запуск`),
} as const;

/** Stems in the names of sheets and files. */
export const TITLE_STEMS = {
  failures: stems(`fail*, fault*, breakdown*, downtime*, outage*, stops, stoppage*, incident*, correct*, unplanned,
    unscheduled, repairs, отказ*, поломк*, просто*, авари*`),
  work: stems('maint*, prevent*, pm, pms, service*, inspection*, planned, replacement*, то, ппр, обслуживани*, замен*'),
  machines: stems(
    'machines, equipment*, assets, asset, vehicles, fleet, register, master, машин*, оборудовани*, реестр',
  ),
  subject: stems(
    '^process$, ^production$, ^operation*$, ^other*$, ^civil$, ^utilit*$, ^day shift, ^night shift, ^технолог*, ^проч*, ^кип*',
  ),
  digest: stems(`summar*, pivot*, dashboard*, kpi*, chart*, graph*, analysis, pareto, calc*, lookup*, legend, codes,
    factors, template, schedule, plan, forecast*, свод*, итог*, график*, справочник*, план`),
} as const;

/** Stems in the status of an order. */
export const STATUS_STEMS = {
  booked: stems('^planned$, ^scheduled$, ^booked$, ^wsch$, ^upcoming$, ^overdue$, ^запланирован*$, ^просрочен*$'),
  closed: stems('clos*, comp, complet*, done, finish*, resolv*, teco, clsd, закрыт*, выполнен*, заверш*, устранен*'),
} as const;
