/**
 * Common parts by system, model-labelled. A line is one part: its English names, a bar, its Russian names. The first of
 * each is the one shown, and `*` stands for the rest of a word. The first line of a system is the system itself.
 * A part after `~` is a small one of any assembly, and belongs to no system.
 */
export const PARTS = `
engine, diesel, powerplant | двигатель, двиг, двс, дизель
turbocharger, turbo, supercharger | турбокомпрессор, турбонаддув, ткр
injector, injection nozzle, fuel nozzle | форсунка, форсунок, инжектор
piston | поршень, поршня, поршневая
cylinder head | головка блока, гбц, головка цилиндра
crankshaft, crank | коленчатый вал, коленвал
camshaft, cam | распределительный вал, распредвал
crankcase, sump, oil pan | картер, поддон
rocker cover, valve cover, rocker box cover, tappet cover | клапанная крышка
rocker arm, rocker, tappet, lifter | коромысло, толкатель
push rod | штанга толкателя
connecting rod, conrod | шатун
flywheel | маховик
manifold | коллектор
intake, induction, air intake | впуск, воздухозаборник
exhaust | выхлоп, выхлопная система, выпускная система
muffler, silencer | глушитель
air filter, air cleaner, precleaner | воздушный фильтр, воздухоочиститель
oil filter | масляный фильтр, маслофильтр
spark plug, glow plug, igniter | свеча
magneto, mag | магнето
ignition | зажигание
carburettor, carburetor, carb | карбюратор
throttle, accelerator | дроссель, акселератор
governor | регулятор оборотов
dipstick | щуп
starter, starter motor, starting motor | стартер

fuel system | топливная система, топливная аппаратура
fuel pump, injection pump | топливный насос, тнвд, бензонасос
fuel filter | топливный фильтр
fuel tank | топливный бак, бензобак
fuel line, fuel hose, fuel pipe | топливопровод

cooling system, cooling, coolant | система охлаждения, охлаждение, антифриз, тосол
radiator, rad | радиатор
cooler, intercooler, aftercooler | охладитель, интеркулер, воздухоохладитель
oil cooler | маслоохладитель
water pump, coolant pump | водяной насос, помпа
thermostat | термостат
fan, blower | вентилятор, воздуходувка, дымосос
baffle, deflector | дефлектор

hydraulic system, hydraulics, hyd, hydr | гидросистема, гидравлика, гидравлическая система, гидропривод
hose | рукав, шланг, рвд, рукав высокого давления
cylinder, cyl, ram | цилиндр
hydraulic cylinder, hyd cyl, hyd cylinder, hydraulic cyl | гидроцилиндр, гидравлический цилиндр
hydraulic pump, hyd pump | гидронасос, гидравлический насос
hydraulic motor, hyd motor | гидромотор
control valve, spool, valve bank, valve block | распределитель, гидрораспределитель, золотник
accumulator | гидроаккумулятор
power pack, hpu | гидростанция

lubrication system, lube system, grease system, autolube, auto lube, auto greaser, greaser | система смазки, маслосистема, маслостанция
grease line, lube line, oil line | маслопровод
grease pump, lube pump, oil pump | маслонасос, масляный насос
grease nipple, zerk, lubricator | маслёнка, лубрикатор

drivetrain, driveline, powertrain, drive | привод, трансмиссия
transmission, trans, xmsn | коробка передач, кпп, акпп, гмп
gearbox, gear box, gbx, reducer, gear case | редуктор, мультипликатор
final drive | бортовой редуктор, бортовая передача
differential, diff | дифференциал
axle | мост, ось, полуось
clutch | сцепление, фрикцион
torque converter | гидротрансформатор
drive shaft, propshaft, cardan, universal joint, u joint | карданный вал, кардан, крестовина
coupling | муфта, полумуфта
gear, pinion | шестерня, шестерен, зубчатое колесо
belt, v belt | ремень, ремня
chain | цепь
sprocket | звёздочка
pulley, sheave | шкив
tensioner | натяжитель

undercarriage, running gear | ходовая часть, ходовая
track, crawler | гусеница, трак
track shoe, track pad, grouser | башмак
idler | направляющее колесо, ленивец
roller | ролик, каток, катка, роликоопора
tyre, tire | шина, покрышка, автошина
wheel, rim | колесо
hub | ступица
suspension, strut | подвеска
shock absorber, shock | амортизатор, гаситель
steering | рулевое управление, руль, гур
tie rod | рулевая тяга

brake, braking | тормоз, тормозная система
brake pad, brake shoe, brake lining, brake block | тормозная колодка, колодка
brake disc, brake disk, brake drum | тормозной диск, тормозной барабан
caliper | суппорт
parking brake, park brake, handbrake | стояночный тормоз, ручник
retarder | замедлитель, ретардер

attachment, implement, work tool | рабочее оборудование, навесное оборудование
bucket, bkt, dipper | ковш
tooth, teeth, tip | зуб, зубья, коронка
adapter, adaptor | адаптер
cutting edge, lip | режущая кромка
wear plate, liner, shroud | футеровка, броня
boom, jib | стрела
stick, dipper arm | рукоять
blade, vane | лопатка, лопаток, лопасть, нож
ripper | рыхлитель
fork, tine | вилы
mast | мачта
slew, swing, slew ring, swing circle | механизм поворота, опорно поворотное устройство
winch, hoist | лебёдка, таль, тельфер
rope, wire rope, sling | канат, трос, строп
hook | крюк
drill bit | долото
hammer, rock breaker | гидромолот, молот

electrical system, electrics, elec | электрооборудование, электрика
battery, batteries, batt | аккумулятор, акб, батарея
alternator, alt | автогенератор
generator, genset | генератор
motor, electric motor, mtr | электродвигатель, эл двигатель, эд, эл дв, эл двиг, мотор
stator | статор
winding | обмотка
brush | щётка, щёток
wiring, wire, harness, loom | проводка, электропроводка, провод, жгут
cable | кабель
connector, terminal, socket | разъём, клемма, розетка
fuse | предохранитель
circuit breaker, breaker, mcb, rcd | автоматический выключатель, автомат, узо
relay | реле
contactor | контактор, пускатель
switch, isolator | выключатель, переключатель, рубильник
limit switch | концевой выключатель, концевик
button, pushbutton, e stop | кнопка
solenoid, coil | соленоид, катушка, электромагнит
transformer | трансформатор
inverter, vfd, vsd, converter | преобразователь, инвертор, частотник
power supply, psu, charger, rectifier | блок питания, ибп, выпрямитель
switchboard, switchgear, mcc | щит, ячейка, шкаф
capacitor | электроконденсатор
resistor | резистор
insulator | изолятор
light, lamp, bulb, lighting, headlight, headlamp, beacon, strobe, globe, floodlight, worklight | освещение, лампа, лампочка, фара, фонарь, светильник, прожектор
horn, siren, buzzer | звуковой сигнал, сирена, тифон

control system, instrumentation, controls | система управления, автоматика, кип, кипиа, асу
sensor, transducer, transmitter, sender, probe, detector, encoder | датчик, энкодер
thermocouple, rtd, thermometer | термопара, термометр, термосопротивление
gauge, gage, indicator, tachometer, tach, speedometer | манометр, указатель, индикатор, тахометр, спидометр
meter, flowmeter | расходомер, счётчик
controller, plc, ecu, ecm, control unit, circuit board, pcb | контроллер, блок управления, эбу, плата
display, monitor, hmi, touchscreen | дисплей, монитор, экран
joystick, lever, pedal | рычаг, джойстик, педаль
actuator, servo, positioner | исполнительный механизм, сервопривод, электропривод
radio, two way, antenna, aerial, intercom | радиостанция, рация, антенна
camera | камера видеонаблюдения, видеокамера
software, firmware | программное обеспечение
computer, server | компьютер, сервер

cab, cabin, cockpit | кабина, салон
seat | сиденье, кресло
seat belt | ремень безопасности
door, hatch | дверь, люк
window, windscreen, windshield, glass | стекло, окно
wiper | стеклоочиститель, дворник
mirror | зеркало
lock, latch | замок, замка, защёлка
handle, knob | ручка

structure, frame, chassis | рама, металлоконструкция, каркас
body, tray, tub | кузов
ladder, stair, step, stairway | лестница, трап, ступень
handrail, railing, hand rail | поручень, перила
walkway, platform, deck, catwalk | площадка, настил
guard, fender, mudguard | ограждение, кожух
counterweight | противовес
foundation, baseplate | фундамент
fire suppression, extinguisher, sprinkler, fire system | пожаротушение, огнетушитель

air system, pneumatics | пневмосистема, пневматика
compressor, compr | компрессор
air dryer, dryer | осушитель
receiver, air tank | ресивер
air line, air hose | воздухопровод
regulator | регулятор

process equipment | технологическое оборудование
pump, pmp | насос
impeller | рабочее колесо, крыльчатка
rotor | ротор
volute | улитка
turbine | турбина
mechanical seal, mech seal | торцевое уплотнение, торцовое уплотнение
valve, vlv | клапан, вентиль, задвижка, задвижек, затвор
check valve, non return valve, nrv | обратный клапан
relief valve, safety valve, psv, prv | предохранительный клапан
damper, louvre | заслонка, шибер
guide vane | направляющий аппарат
pipe, piping, pipework, pipeline, line, tube, tubing | трубопровод, труба, трубка, патрубок, патрубка
duct, ducting, flue | воздуховод, газоход
expansion joint, bellows | компенсатор, сильфон
tank, vessel, reservoir | бак, резервуар, ёмкость
heat exchanger, exchanger | теплообменник
boiler | котёл, котла
burner | горелка
furnace, kiln, oven | печь
agitator, mixer | мешалка, смеситель
separator, cyclone, centrifuge | сепаратор, циклон, центрифуга
steam trap, trap | конденсатоотводчик
nozzle | сопло
diaphragm, membrane | мембрана, диафрагма

conveyor, conveyer | конвейер, транспортёр
conveyor belt | конвейерная лента, лента
drum | барабан
scraper | скребок, скребка
chute | течка, жёлоб
hopper, bin, silo | бункер
feeder, auger | питатель, шнек
crusher | дробилка
mill | мельница
screen | грохот, сито
spindle, chuck | шпиндель, патрон

rolling stock | подвижной состав
bogie | тележка
wheelset, wheel set | колёсная пара
axle box | букса
traction motor | тяговый двигатель, тяговый электродвигатель, тэд
pantograph | токоприёмник, пантограф
coupler, drawgear, buffer | автосцепка, поглощающий аппарат
sander | песочница
rail, sleeper | рельс, шпала
turnout, point machine | стрелочный перевод

airframe, fuselage | планер, фюзеляж
wing | крыло
flap, slat, spoiler | закрылок, предкрылок
aileron | элерон
rudder | руль направления
stabilizer, stabiliser | стабилизатор
landing gear, nose gear, main gear, nlg, mlg | шасси
propeller, prop, spinner | воздушный винт
cowling, cowl, nacelle, fairing, bonnet, hood | капот, обтекатель, гондола
pitot | пвд
avionics, autopilot, transponder, altimeter, gyro, compass | авионика, автопилот, высотомер
apu | всу
firewall, bulkhead | перегородка, шпангоут

heating and ventilation, hvac, ventilation | вентиляция, отопление
air conditioner, air conditioning, aircon, air con, ac | кондиционер, сплит система
chiller | чиллер, холодильная машина
air handler, ahu, air handling unit, fan coil | приточная установка, фанкойл
condenser | конденсатор
evaporator | испаритель
cooling tower | градирня
heater | отопитель, нагреватель, обогреватель, калорифер, тэн, печка

building | здание
roof, gutter | кровля, крыша
ceiling | потолок, потолка
wall | стена
floor, carpet | пол
gate, barrier | ворота, шлагбаум
elevator | лифт
escalator | эскалатор
toilet, urinal | унитаз
sink, basin, faucet, tap, shower | раковина, душ
drain, sewer | дренаж, канализация

~bearing, brg | подшипник, подш, вкладыш
~seal, packing, gland | уплотнение, сальник, манжета, набивка
~o ring, oring | уплотнительное кольцо
~gasket, gskt | прокладка, прокладок
~fastener, bolt, screw, nut, stud, rivet | крепёж, болт, гайка, гаек, шпилька, винт, заклёпка, крепление
~washer, shim, spacer | шайба
~pin | палец, пальца, штифт, шплинт
~bush, bushing, sleeve | втулка, втулок, гильза
~shaft | вал
~rod, link, linkage | тяга, шток
~spring | пружина, рессора
~ring | кольцо, колец
~filter, strainer | фильтр
~fitting, union, elbow, nipple | штуцер, фитинг
~flange | фланец, фланца
~clamp, clip | хомут, зажим
~bracket, mount, support | кронштейн, опора
~cover, cap, lid | крышка
~housing, casing | корпус
~panel | панель
~plate | пластина, плита
~plug | пробка, заглушка
~hinge, joint | шарнир, петля
~breather, vent | сапун
~disc, disk | диск
`;
