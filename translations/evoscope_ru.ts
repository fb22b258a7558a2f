<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>Compare the states kept and the results of fptas and fpras at several ε.</source>
        <translation>Сравнить число хранимых состояний и результаты fptas и fpras при нескольких ε.</translation>
    </message>
    <message>
        <source>The seed of the runs.</source>
        <translation>Начальное число датчика случайных чисел для запусков.</translation>
    </message>
    <message>
        <source>Write the table.</source>
        <translation>Записать таблицу.</translation>
    </message>
    <message>
        <source>Give the shards&apos; files, and the merged file with --out.</source>
        <translation>Укажите файлы частей, а в --out — объединённый файл.</translation>
    </message>
    <message>
        <source>%1 exists already. Choose another file, or remove this one.</source>
        <translation>%1 уже существует. Выберите другой файл или удалите этот.</translation>
    </message>
    <message>
        <source>Instances with a reference value there: %1 of %2.</source>
        <translation>Примеров с эталонным значением в таблице: %1 из %2.</translation>
    </message>
    <message>
        <source>Interrupted before any run had begun.</source>
        <translation>Прервано до начала первого запуска.</translation>
    </message>
    <message>
        <source>The results are in %1.</source>
        <translation>Результаты записаны в %1.</translation>
    </message>
    <message>
        <source>Write the merged results here.</source>
        <translation>Записать сюда объединённые результаты.</translation>
    </message>
    <message>
        <source>Allow shards that are missing or unfinished.</source>
        <translation>Разрешить недостающие и незавершённые части.</translation>
    </message>
    <message>
        <source>A new folder in the IOHprofiler format.</source>
        <translation>Новая папка в формате IOHprofiler.</translation>
    </message>
    <message>
        <source>Write CSV with semicolons and decimal commas.</source>
        <translation>Записывать CSV с точкой с запятой и десятичной запятой.</translation>
    </message>
    <message>
        <source>A table of optimal or best known values.</source>
        <translation>Таблица оптимальных или лучших известных значений.</translation>
    </message>
    <message>
        <source>The size of that array; 10 if left out.</source>
        <translation>Размер этого массива; по умолчанию 10.</translation>
    </message>
    <message>
        <source>A file, or a generator such as onemax:n=30.</source>
        <translation>Файл или генератор, например onemax:n=30.</translation>
    </message>
    <message>
        <source>The problem, where the instance does not settle it.</source>
        <translation>Задача, если пример её не определяет.</translation>
    </message>
    <message>
        <source>The file&apos;s format, where its content does not settle it.</source>
        <translation>Формат файла, если содержимое его не определяет.</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Вывести один объект JSON.</translation>
    </message>
    <message>
        <source>Give one instance with --instance: a file, or a generator such as onemax:n=30.</source>
        <translation>Укажите в --instance один пример: файл или генератор, например onemax:n=30.</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1.</source>
        <translation>Не удаётся писать в стандартный вывод: %1.</translation>
    </message>
    <message>
        <source>The number of threads; all cores if left out.</source>
        <translation>Число потоков; по умолчанию все ядра.</translation>
    </message>
    <message>
        <source>%1 Default: %2.</source>
        <translation>%1 По умолчанию: %2.</translation>
    </message>
    <message>
        <source>A setting. May be repeated.</source>
        <translation>Параметр. Можно повторять.</translation>
    </message>
    <message>
        <source>No limit is set, so this goes on until the target is reached. Ctrl-C reports the best so far.</source>
        <translation>Ограничений нет, поэтому поиск идёт до достижения цели. Ctrl-C выводит рекорд.</translation>
    </message>
    <message>
        <source>Interrupted. This is the best so far.</source>
        <translation>Прервано. Это лучшее из найденного.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Прервано.</translation>
    </message>
    <message>
        <source>--%1 would overwrite %2, which this command also uses.</source>
        <translation>--%1 перезапишет файл %2, который тоже нужен этой команде.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Популяция</translation>
    </message>
    <message>
        <source>Tournament size</source>
        <translation>Размер турнира</translation>
    </message>
    <message>
        <source>Mean generations, at most</source>
        <translation>Среднее число поколений, не более</translation>
    </message>
    <message>
        <source>Success within h, at least</source>
        <translation>Успех за h поколений, не менее</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Запуски</translation>
    </message>
    <message>
        <source>Mean generations, measured</source>
        <translation>Среднее число поколений, измерено</translation>
    </message>
    <message>
        <source>Success within h, measured</source>
        <translation>Успех за h поколений, измерено</translation>
    </message>
    <message>
        <source>Compute the population and tournament with which a GA is as good as local search. With --runs, test it.</source>
        <translation>Вычислить численность популяции и размер турнира, при которых ГА не хуже локального поиска. С --runs — проверить это.</translation>
    </message>
    <message>
        <source>Write the distribution of generations.</source>
        <translation>Записать распределение числа поколений.</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Пример</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Задача</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Минимизировать</translation>
    </message>
    <message>
        <source>Maximise</source>
        <translation>Максимизировать</translation>
    </message>
    <message>
        <source>Give --out a name that ends in .mps or .lp, or give --as mps or --as lp.</source>
        <translation>Укажите в --out имя с окончанием .mps или .lp либо задайте --as mps или --as lp.</translation>
    </message>
    <message>
        <source>Give the solution with --solution: a file, or a list such as 1,4,7.</source>
        <translation>Укажите решение в --solution: файл или список, например 1,4,7.</translation>
    </message>
    <message>
        <source>Feasible. %1</source>
        <translation>Допустимо. %1</translation>
    </message>
    <message>
        <source>Infeasible. %1 %2</source>
        <translation>Недопустимо. %1 %2</translation>
    </message>
    <message>
        <source>Describe an instance: its problem, size and bound.</source>
        <translation>Описать пример: задачу, размер и границу.</translation>
    </message>
    <message>
        <source>Skip the bound, which can take seconds.</source>
        <translation>Не вычислять границу, на которую может уйти несколько секунд.</translation>
    </message>
    <message>
        <source>Write an instance as a file.</source>
        <translation>Записать пример в файл.</translation>
    </message>
    <message>
        <source>Write here, not to standard output.</source>
        <translation>Записать сюда, а не в стандартный вывод.</translation>
    </message>
    <message>
        <source>Write the mixed-integer model of a supply or transfer line instance.</source>
        <translation>Записать модель ЧЦЛП для примера задачи о поставках или о линии.</translation>
    </message>
    <message>
        <source>mps or lp, if the name does not tell.</source>
        <translation>mps или lp, если это не ясно из имени.</translation>
    </message>
    <message>
        <source>Evaluate a solution from scratch. Exits with 1 if it is infeasible.</source>
        <translation>Проверить решение заново. Для недопустимого код возврата равен 1.</translation>
    </message>
    <message>
        <source>A list such as 1,4,7, a file with one, or a JSON report.</source>
        <translation>Список, например 1,4,7, файл со списком или отчёт JSON.</translation>
    </message>
    <message>
        <source>For the plots: evoscope --lesson %1</source>
        <translation>Графики: evoscope --lesson %1</translation>
    </message>
    <message>
        <source>List the lessons, or print and run one.</source>
        <translation>Перечислить уроки или вывести и выполнить один из них.</translation>
    </message>
    <message>
        <source>; with %1=%2</source>
        <translation>; при %1=%2</translation>
    </message>
    <message>
        <source>File formats</source>
        <translation>Форматы файлов</translation>
    </message>
    <message>
        <source>Generators</source>
        <translation>Генераторы</translation>
    </message>
    <message>
        <source>Algorithms</source>
        <translation>Алгоритмы</translation>
    </message>
    <message>
        <source>Settings of every algorithm</source>
        <translation>Параметры всех алгоритмов</translation>
    </message>
    <message>
        <source>Problems, with their algorithms</source>
        <translation>Задачи и их алгоритмы</translation>
    </message>
    <message>
        <source>Generators, with their defaults and problem</source>
        <translation>Генераторы, их значения по умолчанию и задачи</translation>
    </message>
    <message>
        <source>Algorithms, with their settings</source>
        <translation>Алгоритмы и их параметры</translation>
    </message>
    <message>
        <source>For the meaning, range and default of each setting: evoscope-cli list PROBLEM</source>
        <translation>Смысл, диапазон и значение по умолчанию каждого параметра: evoscope-cli list PROBLEM</translation>
    </message>
    <message>
        <source>The number of distinct optima that --trials searches found.</source>
        <translation>Число различных оптимумов, найденных за --trials испытаний.</translation>
    </message>
    <message>
        <source>With first-repeat, the searches stopped at the first optimum found twice, or found none twice.</source>
        <translation>При first-repeat испытания шли до первого повторно найденного оптимума либо повторений не было.</translation>
    </message>
    <message>
        <source>Give --instance, or the counts already made as --trials and --distinct.</source>
        <translation>Укажите --instance либо готовые числа в --trials и --distinct.</translation>
    </message>
    <message>
        <source>distinct: %1 trials cannot find %2 optima.</source>
        <translation>distinct: оптимумов (%2) не может быть больше, чем испытаний (%1).</translation>
    </message>
    <message>
        <source>distinct: at the first repeat it is one less than the trials, so %1; found %2.</source>
        <translation>distinct: при первом повторении это число на единицу меньше числа испытаний, то есть равно %1; получено %2.</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Испытания</translation>
    </message>
    <message>
        <source>Distinct local optima</source>
        <translation>Различных локальных оптимумов</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Дов. уровень</translation>
    </message>
    <message>
        <source>At least, for any landscape</source>
        <translation>Не менее, для любого ландшафта</translation>
    </message>
    <message>
        <source>From, if all are equally likely</source>
        <translation>От, если все равновероятны</translation>
    </message>
    <message>
        <source>To, if all are equally likely</source>
        <translation>До, если все равновероятны</translation>
    </message>
    <message>
        <source>Give either --instance or --distinct, not both.</source>
        <translation>Укажите либо --instance, либо --distinct.</translation>
    </message>
    <message>
        <source>Interrupted before any search had ended.</source>
        <translation>Прервано до окончания первого поиска.</translation>
    </message>
    <message>
        <source>First repeat at trial</source>
        <translation>Первое повторение в испытании</translation>
    </message>
    <message>
        <source>At least, by the first repeat</source>
        <translation>Не менее, по первому повторению</translation>
    </message>
    <message>
        <source>Exactly, by enumeration</source>
        <translation>Точно, полным перебором</translation>
    </message>
    <message>
        <source>Bound the number of local optima, from counts already made or by making them.</source>
        <translation>Оценить число локальных оптимумов по готовым данным или по новым испытаниям.</translation>
    </message>
    <message>
        <source>Write the counts and the bound as the trials go on.</source>
        <translation>Записать число оптимумов и оценку по ходу испытаний.</translation>
    </message>
    <message>
        <source>Usage: evoscope-cli COMMAND [OPTIONS]</source>
        <translation>Вызов: evoscope-cli КОМАНДА [КЛЮЧИ]</translation>
    </message>
    <message>
        <source>For a command&apos;s options: evoscope-cli COMMAND --help</source>
        <translation>Ключи команды: evoscope-cli КОМАНДА --help</translation>
    </message>
    <message>
        <source>Usage: evoscope-cli %1 %2</source>
        <translation>Вызов: evoscope-cli %1 %2</translation>
    </message>
    <message>
        <source>%1 See: evoscope-cli %2 --help</source>
        <translation>%1 См.: evoscope-cli %2 --help</translation>
    </message>
    <message>
        <source>Unexpected argument %1. See: evoscope-cli %2 --help</source>
        <translation>Лишний аргумент %1. См.: evoscope-cli %2 --help</translation>
    </message>
    <message>
        <source>The commands are: %1. See: evoscope-cli --help</source>
        <translation>Команды: %1. См.: evoscope-cli --help</translation>
    </message>
    <message>
        <source>There is no command %1. %2</source>
        <translation>Команды %1 нет. %2</translation>
    </message>
    <message>
        <source>Levels: %1. %2</source>
        <translation>Уровней: %1. %2</translation>
    </message>
    <message>
        <source>Compute the matrices A and B of a GA&apos;s mutation, and say whether it is step and monotone.</source>
        <translation>Вычислить матрицы A и B для мутации ГА и определить, является ли она ступенчатой и монотонной.</translation>
    </message>
    <message>
        <source>Write the matrices.</source>
        <translation>Записать матрицы.</translation>
    </message>
    <message>
        <source>Parent 1</source>
        <translation>Родитель 1</translation>
    </message>
    <message>
        <source>Parent 2</source>
        <translation>Родитель 2</translation>
    </message>
    <message>
        <source>Child</source>
        <translation>Потомок</translation>
    </message>
    <message>
        <source>Child: %1</source>
        <translation>Потомок: %1</translation>
    </message>
    <message>
        <source>Give the parents with --first and --second: files, or lists such as 1,4,7.</source>
        <translation>Укажите родителей в --first и --second: файлы или списки, например 1,4,7.</translation>
    </message>
    <message>
        <source>%1 has no optimal recombination.</source>
        <translation>Для задачи %1 нет оптимальной рекомбинации.</translation>
    </message>
    <message>
        <source>The first parent</source>
        <translation>Первый родитель</translation>
    </message>
    <message>
        <source>The second parent</source>
        <translation>Второй родитель</translation>
    </message>
    <message>
        <source>Find the best child of two solutions.</source>
        <translation>Найти наилучшего потомка двух решений.</translation>
    </message>
    <message>
        <source>A parent: a list such as 1,4,7, a file with one, or a JSON report.</source>
        <translation>Родитель: список, например 1,4,7, файл со списком или отчёт JSON.</translation>
    </message>
    <message>
        <source>The other parent.</source>
        <translation>Другой родитель.</translation>
    </message>
    <message>
        <source>crossover, node-limit or genes, as for a GA. May be repeated.</source>
        <translation>crossover, node-limit или genes, как для ГА. Можно повторять.</translation>
    </message>
    <message>
        <source>Write the parents and both children here.</source>
        <translation>Записать сюда родителей и обоих потомков.</translation>
    </message>
    <message>
        <source>--%1 is for these algorithms: %2.</source>
        <translation>--%1 относится только к алгоритмам: %2.</translation>
    </message>
    <message>
        <source>The run was stopped before it had a front.</source>
        <translation>Запуск остановлен раньше, чем появился фронт.</translation>
    </message>
    <message>
        <source>No feasible solution was found, so there is none to write.</source>
        <translation>Допустимое решение не найдено, записывать нечего.</translation>
    </message>
    <message>
        <source>Write the best and mean objective values by iteration.</source>
        <translation>Записать лучшие и средние значения целевой функции по итерациям.</translation>
    </message>
    <message>
        <source>Write the share of runs that have reached each level, and the exact curve if there is one.</source>
        <translation>Записать долю запусков, достигших каждого уровня, и точную кривую, если она есть.</translation>
    </message>
    <message>
        <source>Write the best solution as a table.</source>
        <translation>Записать лучшее решение в виде таблицы.</translation>
    </message>
    <message>
        <source>Write the algorithm&apos;s own figures, such as its mutation rate, by iteration.</source>
        <translation>Записать по итерациям собственные показатели алгоритма, например вероятность мутации.</translation>
    </message>
    <message>
        <source>Write how the stages of a dynamic program fill.</source>
        <translation>Записать, как заполняются стадии динамического программирования.</translation>
    </message>
    <message>
        <source>none feasible found</source>
        <translation>допустимых не найдено</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Запуск</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Начальное число</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Итерации</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>Вычисления</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Секунды</translation>
    </message>
    <message>
        <source>Ended by</source>
        <translation>Остановка</translation>
    </message>
    <message>
        <source>… and %1 more; --json has them all.</source>
        <translation>… и ещё %1; все есть в --json.</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Рекорд</translation>
    </message>
    <message>
        <source>%1 (proved optimal)</source>
        <translation>%1 (оптимальность доказана)</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 из %2</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Среднее</translation>
    </message>
    <message>
        <source>Best known</source>
        <translation>Лучшее известное</translation>
    </message>
    <message>
        <source>Bound proved by the run</source>
        <translation>Граница, доказанная запуском</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Отклонение</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Решение</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1, пример %2</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Эксперимент</translation>
    </message>
    <message>
        <source>Mean best</source>
        <translation>Ср. рекорд</translation>
    </message>
    <message>
        <source>Last population mean</source>
        <translation>Среднее по последней популяции</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Подготовка…</translation>
    </message>
    <message>
        <source>Preparing… %1</source>
        <translation>Подготовка… %1</translation>
    </message>
    <message>
        <source>%1 %2, best %3</source>
        <translation>%1 %2, рекорд %3</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Порог</translation>
    </message>
    <message>
        <source>Reproductions</source>
        <translation>Воспроизведения</translation>
    </message>
    <message>
        <source>Runs that reached it</source>
        <translation>Доля достигших его запусков</translation>
    </message>
    <message>
        <source>… of the (1+1)-ES</source>
        <translation>… у (1+1)-ES</translation>
    </message>
    <message>
        <source>Mean reproductions to reach it</source>
        <translation>В среднем воспроизведений до него</translation>
    </message>
    <message>
        <source>The rival: ga, steady-ga or es. Default: ga.</source>
        <translation>Соперник: ga, steady-ga или es. По умолчанию: ga.</translation>
    </message>
    <message>
        <source>Give the strategy the mutation derived from the rival&apos;s crossover and mutation.</source>
        <translation>Использовать в стратегии мутацию, производную от кроссинговера и мутации соперника.</translation>
    </message>
    <message>
        <source>The level to report on; the highest if left out.</source>
        <translation>Уровень для отчёта; по умолчанию высший.</translation>
    </message>
    <message>
        <source>Write the share of runs that have reached each level, and the exact curve.</source>
        <translation>Записать долю запусков, достигших каждого уровня, и точную кривую.</translation>
    </message>
    <message>
        <source>Compare an algorithm with the (1+1)-ES over 100 runs, and check dominance on a small instance.</source>
        <translation>Сравнить алгоритм с (1+1)-ES по 100 запускам и проверить доминирование на малом примере.</translation>
    </message>
    <message>
        <source>A workbench for evolutionary combinatorial optimisation.</source>
        <translation>Среда для эволюционной комбинаторной оптимизации.</translation>
    </message>
    <message>
        <source>Start with a lesson; evoscope-cli lesson lists them.</source>
        <translation>Начать с урока; их список выводит evoscope-cli lesson.</translation>
    </message>
    <message>
        <source>&amp;System Colours</source>
        <translation>&amp;Системные цвета</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>С&amp;ветлая тема</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Тёмная тема</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>Use &amp;Reference Values…</source>
        <translation>&amp;Эталонные значения…</translation>
    </message>
    <message>
        <source>Reference Values</source>
        <translation>Эталонные значения</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Пуск</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Стоп</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Экспорт</translation>
    </message>
    <message>
        <source>CSV with &amp;Semicolons and Decimal Commas</source>
        <translation>CSV с точкой с &amp;запятой и десятичной запятой</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;IOHprofiler Folder…</source>
        <translation>Папка &amp;IOHprofiler…</translation>
    </message>
    <message>
        <source>Name a New Folder</source>
        <translation>Имя новой папки</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Сохранено: %1.</translation>
    </message>
    <message>
        <source>S&amp;lurm Script…</source>
        <translation>Сценарий &amp;Slurm…</translation>
    </message>
    <message>
        <source>Slurm Script</source>
        <translation>Сценарий Slurm</translation>
    </message>
    <message>
        <source>The number of shards, each a job of the array:</source>
        <translation>Число частей, по заданию массива на каждую:</translation>
    </message>
    <message>
        <source>Shell script</source>
        <translation>Сценарий оболочки</translation>
    </message>
    <message>
        <source>Stop the experiment in progress first.</source>
        <translation>Сначала остановите текущий эксперимент.</translation>
    </message>
    <message>
        <source>Closing stops the runs in progress. Those that have ended are stored.</source>
        <translation>При закрытии текущие запуски прервутся. Завершённые уже сохранены.</translation>
    </message>
    <message>
        <source>Store the Results</source>
        <translation>Куда записывать результаты</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>There are no results yet. Press Run first.</source>
        <translation>Результатов пока нет. Сначала нажмите «Пуск».</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Урок</translation>
    </message>
    <message>
        <source>Copied the command.</source>
        <translation>Команда скопирована.</translation>
    </message>
    <message>
        <source>Figure Size and Font</source>
        <translation>Размер и шрифт рисунка</translation>
    </message>
    <message>
        <source>Figure Size and &amp;Font…</source>
        <translation>Размер и &amp;шрифт рисунка…</translation>
    </message>
    <message>
        <source>There is nothing to export yet. Press Run first.</source>
        <translation>Экспортировать пока нечего. Сначала нажмите «Пуск».</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Изображение PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Рисунок SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Документ PDF</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Таблица CSV</translation>
    </message>
    <message>
        <source>Copied the plot.</source>
        <translation>График скопирован.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Its name, or its number from 1.</source>
        <translation>Его имя или номер, начиная с 1.</translation>
    </message>
    <message>
        <source>A logarithmic horizontal axis.</source>
        <translation>Логарифмическая горизонтальная ось.</translation>
    </message>
    <message>
        <source>A logarithmic vertical axis.</source>
        <translation>Логарифмическая вертикальная ось.</translation>
    </message>
    <message>
        <source>Its methods come from A. V. Eremeev&apos;s doctoral thesis on evolutionary methods for combinatorial optimisation (2013).</source>
        <translation>Методы взяты из докторской диссертации А. В. Еремеева об эволюционных методах комбинаторной оптимизации (2013).</translation>
    </message>
    <message>
        <source>About Evoscope</source>
        <translation>О программе Evoscope</translation>
    </message>
    <message>
        <source>F5, F6, F7, F8</source>
        <translation>F5, F6, F7, F8</translation>
    </message>
    <message>
        <source>Run, pause, step, stop</source>
        <translation>Пуск, пауза, шаг, стоп</translation>
    </message>
    <message>
        <source>Hover over a plot</source>
        <translation>Указатель над графиком</translation>
    </message>
    <message>
        <source>Read its values</source>
        <translation>Показать значения</translation>
    </message>
    <message>
        <source>Click in a plot</source>
        <translation>Щелчок по графику</translation>
    </message>
    <message>
        <source>Move the cursor there</source>
        <translation>Переместить туда курсор</translation>
    </message>
    <message>
        <source>Drag, scroll, + or −</source>
        <translation>Выделение, колесо, + или −</translation>
    </message>
    <message>
        <source>Zoom; the arrow keys then pan</source>
        <translation>Масштаб; затем стрелки сдвигают график</translation>
    </message>
    <message>
        <source>Double-click, or 0</source>
        <translation>Двойной щелчок или 0</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Исходный масштаб</translation>
    </message>
    <message>
        <source>Click in a legend</source>
        <translation>Щелчок по легенде</translation>
    </message>
    <message>
        <source>Hide or show that series</source>
        <translation>Скрыть или показать ряд</translation>
    </message>
    <message>
        <source>Click in the heat map</source>
        <translation>Щелчок по тепловой карте</translation>
    </message>
    <message>
        <source>Plot that level, or stop plotting it</source>
        <translation>Добавить уровень на график или убрать</translation>
    </message>
    <message>
        <source>Right-click, or the Menu key</source>
        <translation>Правая кнопка или клавиша меню</translation>
    </message>
    <message>
        <source>Series, scales and export</source>
        <translation>Ряды, шкалы и экспорт</translation>
    </message>
    <message>
        <source>Space, F2, Delete in the table</source>
        <translation>Пробел, F2, Delete в таблице</translation>
    </message>
    <message>
        <source>Hide, rename or remove an experiment</source>
        <translation>Скрыть, переименовать или удалить эксперимент</translation>
    </message>
    <message>
        <source>Mouse and Keys</source>
        <translation>Мышь и клавиши</translation>
    </message>
    <message>
        <source>Correct the marked setting of the problem first.</source>
        <translation>Сначала исправьте отмеченный параметр задачи.</translation>
    </message>
    <message>
        <source>Text file</source>
        <translation>Текстовый файл</translation>
    </message>
    <message>
        <source>Save &amp;Model As</source>
        <translation>Сохранить &amp;модель как</translation>
    </message>
    <message>
        <source>&amp;MPS…</source>
        <translation>&amp;MPS…</translation>
    </message>
    <message>
        <source>MPS model</source>
        <translation>Модель MPS</translation>
    </message>
    <message>
        <source>CPLEX &amp;LP…</source>
        <translation>CPLEX &amp;LP…</translation>
    </message>
    <message>
        <source>CPLEX LP model</source>
        <translation>Модель CPLEX LP</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Restart Now</source>
        <translation>Перезапустить</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Позже</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Язык (Language)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Уроки</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;About Evoscope</source>
        <translation>&amp;О программе</translation>
    </message>
    <message>
        <source>&amp;Export Plot</source>
        <translation>&amp;Экспорт графика</translation>
    </message>
    <message>
        <source>Export Reached Levels and E&amp;xact Curves…</source>
        <translation>Экспорт &amp;достигнутых уровней и точных кривых…</translation>
    </message>
    <message>
        <source>Export Runs as &amp;JSON…</source>
        <translation>Экспорт запусков в &amp;JSON…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Выход</translation>
    </message>
    <message>
        <source>&amp;Clear Results</source>
        <translation>&amp;Очистить</translation>
    </message>
    <message>
        <source>Run &gt; Undo Removal brings the results back.</source>
        <translation>«Пуск &gt; Отменить удаление» вернёт результаты.</translation>
    </message>
    <message>
        <source>Remove the finished experiments from the plots and the table</source>
        <translation>Убрать завершённые эксперименты с графиков и из таблицы</translation>
    </message>
    <message>
        <source>&amp;Undo Removal</source>
        <translation>Отменить &amp;удаление</translation>
    </message>
    <message>
        <source>%1 — Evoscope</source>
        <translation>%1 — Evoscope</translation>
    </message>
    <message>
        <source>Choose an experiment that has ended in the table first.</source>
        <translation>Сначала выберите в таблице завершённый эксперимент.</translation>
    </message>
    <message>
        <source>JSON report</source>
        <translation>Отчёт JSON</translation>
    </message>
    <message>
        <source>Pr&amp;esentation</source>
        <translation>П&amp;резентация</translation>
    </message>
    <message>
        <source>Read &amp;As</source>
        <translation>&amp;Прочитать как</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Недавние файлы</translation>
    </message>
    <message>
        <source>&amp;Clear This List</source>
        <translation>&amp;Очистить список</translation>
    </message>
    <message>
        <source>Start an experiment, or go on after a pause</source>
        <translation>Начать эксперимент или продолжить после паузы</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>П&amp;ауза</translation>
    </message>
    <message>
        <source>Hold all runs at the same iteration</source>
        <translation>Задержать все запуски на одной итерации</translation>
    </message>
    <message>
        <source>S&amp;tep</source>
        <translation>&amp;Шаг</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Стоп</translation>
    </message>
    <message>
        <source>End the experiment and keep its results</source>
        <translation>Закончить эксперимент, сохранив результаты</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>S&amp;lower</source>
        <translation>&amp;Медленнее</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>&amp;Быстрее</translation>
    </message>
    <message>
        <source>%1 %2, %3 evaluations a second</source>
        <translation>%1 %2, вычислений в секунду: %3</translation>
    </message>
    <message>
        <source>%1 million</source>
        <translation>%1 млн</translation>
    </message>
    <message>
        <source>Press Run (F5) to start.</source>
        <translation>Нажмите «Пуск» (F5).</translation>
    </message>
    <message>
        <source>The experiments on this instance are hidden. Tick one in the table below.</source>
        <translation>Эксперименты с этим примером скрыты. Отметьте один из них в таблице внизу.</translation>
    </message>
    <message>
        <source>S&amp;weep</source>
        <translation>С&amp;ерия</translation>
    </message>
    <message>
        <source>&amp;Tournament Sizes</source>
        <translation>Размеры &amp;турнира</translation>
    </message>
    <message>
        <source>With monotone mutation and a large population, a larger tournament never hurts</source>
        <translation>При монотонной мутации и большой популяции увеличение турнира не вредит</translation>
    </message>
    <message>
        <source>&amp;Population Sizes</source>
        <translation>&amp;Численности популяции</translation>
    </message>
    <message>
        <source>From the lower bound at a population of 1 towards the upper bound</source>
        <translation>От нижней оценки при одной особи к верхней оценке</translation>
    </message>
    <message>
        <source>&amp;Other Values…</source>
        <translation>&amp;Другие значения…</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Серия</translation>
    </message>
    <message>
        <source>&amp;Setting</source>
        <translation>&amp;Параметр</translation>
    </message>
    <message>
        <source>&amp;Values, with commas between</source>
        <translation>&amp;Значения через запятую</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, строка %2: %3</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Недостаточно памяти.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>%1 is a gzip file that is damaged or cut off.</source>
        <translation>%1 — повреждённый или оборванный файл gzip.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of %2 MiB.</source>
        <translation>%1 после распаковки превышает предел в %2 МиБ.</translation>
    </message>
    <message>
        <source>expected a header with these columns: %1.</source>
        <translation>ожидается заголовок со столбцами: %1.</translation>
    </message>
    <message>
        <source>expected at most %1 fields as in the header, found %2.</source>
        <translation>ожидается полей не больше, чем в заголовке (%1), получено %2.</translation>
    </message>
    <message>
        <source>the column %1 is unknown or repeated. The columns are: %2.</source>
        <translation>столбец %1 неизвестен или повторяется. Возможные столбцы: %2.</translation>
    </message>
    <message>
        <source>expected a number from %1 to %2 under %3, found %4.</source>
        <translation>в столбце %3 ожидается число от %1 до %2, получено %4.</translation>
    </message>
    <message>
        <source>%1 could have a thousands separator or a decimal mark. Save the numbers without thousands separators, and with one kind of decimal mark.</source>
        <translation>В %1 знак может быть и разделителем тысяч, и десятичным. Сохраните числа без разделителей тысяч и с десятичным знаком одного вида.</translation>
    </message>
    <message>
        <source>expected a JSON object.</source>
        <translation>ожидается объект JSON.</translation>
    </message>
    <message>
        <source>not valid JSON: %1.</source>
        <translation>ошибка в JSON: %1.</translation>
    </message>
    <message>
        <source>%1: expected &quot;format&quot; to be %2, and a &quot;version&quot;.</source>
        <translation>%1: ожидается &quot;format&quot; со значением %2 и &quot;version&quot;.</translation>
    </message>
    <message>
        <source>%1 was written by a newer version of Evoscope.</source>
        <translation>%1 записан более новой версией Evoscope.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Не удаётся записать %1: %2.</translation>
    </message>
    <message>
        <source>%1: the binary graph ends in row %2 of %3.</source>
        <translation>%1: двоичный граф обрывается в строке %2 из %3.</translation>
    </message>
    <message>
        <source>%1: the binary graph goes on after its last row.</source>
        <translation>%1: двоичный граф продолжается после последней строки.</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>целое число от %1 до %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>число от %1 до %2</translation>
    </message>
    <message>
        <source>a whole number, at least %1</source>
        <translation>целое число не меньше %1</translation>
    </message>
    <message>
        <source>a number, at least %1</source>
        <translation>число не меньше %1</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>целое число</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>число</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>одно из значений %1</translation>
    </message>
    <message>
        <source>a probability from 0 to 1, or a fraction such as 1/n</source>
        <translation>вероятность от 0 до 1 или дробь, например 1/n</translation>
    </message>
    <message>
        <source>text</source>
        <translation>текст</translation>
    </message>
    <message>
        <source>the path of a file</source>
        <translation>путь к файлу</translation>
    </message>
    <message>
        <source>%1, or one of %2</source>
        <translation>%1 или одно из значений %2</translation>
    </message>
    <message>
        <source>%1, without a comma</source>
        <translation>%1 без запятой</translation>
    </message>
    <message>
        <source>%1: expected %2, found %3.</source>
        <translation>%1: ожидается %2, получено %3.</translation>
    </message>
    <message>
        <source>There is no setting %1 for this algorithm or generator. The settings are: %2.</source>
        <translation>У этого алгоритма или генератора нет параметра %1. Его параметры: %2.</translation>
    </message>
    <message>
        <source>%1: %2 is more than 1 for n = %3.</source>
        <translation>%1: %2 больше 1 при n = %3.</translation>
    </message>
    <message>
        <source>Expected key=value, found %1.</source>
        <translation>Ожидается ключ=значение, получено %1.</translation>
    </message>
    <message>
        <source>%1 is not a text file.</source>
        <translation>%1 — не текстовый файл.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 — папка, а не файл.</translation>
    </message>
    <message>
        <source>Cannot open %1: %2.</source>
        <translation>Не удаётся открыть %1: %2.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Не удаётся прочитать %1: %2.</translation>
    </message>
    <message>
        <source>the end of the file after %1</source>
        <translation>конец файла (перед ним: %1)</translation>
    </message>
    <message>
        <source>the file ends too early: expected %1.</source>
        <translation>файл обрывается: ожидается %1.</translation>
    </message>
    <message>
        <source>expected %1, found %2.</source>
        <translation>ожидается %1, получено %2.</translation>
    </message>
    <message>
        <source>Its comma could separate thousands or be a decimal mark. Write a decimal point, and no thousands separators.</source>
        <translation>Запятая здесь может быть и разделителем тысяч, и десятичной. Пишите десятичную точку и не разделяйте тысячи.</translation>
    </message>
    <message>
        <source>In this format numbers are separated by spaces, and have no thousands separators.</source>
        <translation>В этом формате числа разделяются пробелами и не содержат разделителей тысяч.</translation>
    </message>
    <message>
        <source>%1 (a whole number from %2 to %3)</source>
        <translation>%1 (целое число от %2 до %3)</translation>
    </message>
    <message>
        <source>%1 (a number from %2 to %3)</source>
        <translation>%1 (число от %2 до %3)</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Алгоритм</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Допустимых</translation>
    </message>
    <message>
        <source>The runs that found a feasible solution</source>
        <translation>Число запусков, нашедших допустимое решение</translation>
    </message>
    <message>
        <source>The mean of the feasible runs</source>
        <translation>Среднее по запускам с допустимым решением</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Ст. откл.</translation>
    </message>
    <message>
        <source>The standard deviation of the feasible runs</source>
        <translation>Стандартное отклонение по запускам с допустимым решением</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Цель</translation>
    </message>
    <message>
        <source>The reference value or else the optimum, if it is known, or else the best of all runs on the instance</source>
        <translation>Эталонное значение, без него — оптимум, если он известен, а иначе рекорд всех запусков на примере</translation>
    </message>
    <message>
        <source>The share of the runs that reached the goal</source>
        <translation>Доля запусков, достигших цели</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Откуда</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Куда</translation>
    </message>
    <message>
        <source>To best, s</source>
        <translation>До рекорда, с</translation>
    </message>
    <message>
        <source>The mean time until a run&apos;s best solution</source>
        <translation>Среднее время до лучшего решения запуска</translation>
    </message>
    <message>
        <source>ERT, evaluations</source>
        <translation>ERT, вычисления</translation>
    </message>
    <message>
        <source>ERT, s</source>
        <translation>ERT, с</translation>
    </message>
    <message>
        <source>No difference is shown; the runs are too few to show one.</source>
        <translation>Различие не доказано: для этого слишком мало запусков.</translation>
    </message>
    <message>
        <source>No difference is shown; there may still be one.</source>
        <translation>Различие не доказано, но оно возможно.</translation>
    </message>
    <message>
        <source>%1 is the better on instances like these.</source>
        <translation>На подобных примерах лучше %1.</translation>
    </message>
    <message>
        <source>%1 is the better on this instance.</source>
        <translation>На этом примере лучше %1.</translation>
    </message>
    <message>
        <source>Compare by</source>
        <translation>Сравнивать по</translation>
    </message>
    <message>
        <source>What the tests compare. A run that is infeasible, or never reaches the goal, ranks last.</source>
        <translation>Что сравнивают статистические тесты. Запуск, не нашедший допустимого решения или не достигший цели, получает последний ранг.</translation>
    </message>
    <message>
        <source>Objective value</source>
        <translation>Значение целевой функции</translation>
    </message>
    <message>
        <source>Evaluations to the goal</source>
        <translation>Вычисления до цели</translation>
    </message>
    <message>
        <source>Seconds to the goal</source>
        <translation>Секунды до цели</translation>
    </message>
    <message>
        <source>All instances</source>
        <translation>Все примеры</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Первый</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Второй</translation>
    </message>
    <message>
        <source>p, Holm</source>
        <translation>p, Холм</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Вывод</translation>
    </message>
    <message>
        <source>Expected a shard as I/N, with I from 1 to N and N up to 100000; found %1.</source>
        <translation>Ожидается часть в виде I/N, где I от 1 до N, а N не более 100000; получено %1.</translation>
    </message>
    <message>
        <source>Runs still to do: %1. Running it again does only those.</source>
        <translation>Осталось запусков: %1. При повторном пуске выполнятся только они.</translation>
    </message>
    <message>
        <source>Runs that failed: %1. The first, %2 on %3: %4</source>
        <translation>Запусков с ошибкой: %1. Первый — %2, пример %3: %4</translation>
    </message>
    <message>
        <source>the algorithms or their settings differ</source>
        <translation>различаются алгоритмы или их параметры</translation>
    </message>
    <message>
        <source>the number of instances differs</source>
        <translation>различается число примеров</translation>
    </message>
    <message>
        <source>the instance %1 has changed</source>
        <translation>пример %1 изменился</translation>
    </message>
    <message>
        <source>expected a header with the columns &quot;file&quot; or &quot;instance&quot;, and &quot;value&quot;.</source>
        <translation>ожидается заголовок со столбцами &quot;file&quot; или &quot;instance&quot; и &quot;value&quot;.</translation>
    </message>
    <message>
        <source>expected one number as the value of %1, found %2.</source>
        <translation>для %1 ожидается одно числовое значение, получено %2.</translation>
    </message>
    <message>
        <source>%1 on %2: %3</source>
        <translation>%1, пример %2: %3</translation>
    </message>
    <message>
        <source>it is shard %1</source>
        <translation>это часть %1</translation>
    </message>
    <message>
        <source>%1 holds other results: %2. Choose another file, or remove this one.</source>
        <translation>%1 содержит другие результаты: %2. Выберите другой файл или удалите этот.</translation>
    </message>
    <message>
        <source>Loading the instances…</source>
        <translation>Загрузка примеров…</translation>
    </message>
    <message>
        <source>%1 of %2 runs</source>
        <translation>Запусков: %1 из %2</translation>
    </message>
    <message>
        <source>%1, about %2 s left</source>
        <translation>%1, осталось около %2 с</translation>
    </message>
    <message>
        <source>%1, about %2 min left</source>
        <translation>%1, осталось около %2 мин</translation>
    </message>
    <message>
        <source>%1, about %2 h left</source>
        <translation>%1, осталось около %2 ч</translation>
    </message>
    <message>
        <source>Results need an ordinary file, and %1 is none.</source>
        <translation>Для результатов нужен обычный файл, а %1 им не является.</translation>
    </message>
    <message>
        <source>Another program is writing %1. If none is, remove %1.lock.</source>
        <translation>В %1 пишет другая программа. Если это не так, удалите %1.lock.</translation>
    </message>
    <message>
        <source>Cannot write in the folder of %1.</source>
        <translation>Не удаётся писать в папку, где находится %1.</translation>
    </message>
    <message>
        <source>%1: expected %2 to be %3.</source>
        <translation>%1: в %2 ожидается %3.</translation>
    </message>
    <message>
        <source>%1: the key %2 is unknown here. The keys are: %3.</source>
        <translation>%1: ключ %2 здесь неизвестен. Возможные ключи: %3.</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>текст в кавычках</translation>
    </message>
    <message>
        <source>a list of one or more texts, or of objects that have %1</source>
        <translation>непустой список текстов или объектов с ключом %1</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>объект</translation>
    </message>
    <message>
        <source>a number, a text, or a list of them</source>
        <translation>число, текст или их список</translation>
    </message>
    <message>
        <source>expected %1 to be a number from %2 to %3.</source>
        <translation>в %1 ожидается число от %2 до %3.</translation>
    </message>
    <message>
        <source>expected &quot;curve&quot; to be triples of evaluations, seconds and objective, in order, that end at the run&apos;s objective.</source>
        <translation>в &quot;curve&quot; ожидаются упорядоченные тройки из вычислений, секунд и целевой функции, которые заканчиваются результатом запуска.</translation>
    </message>
    <message>
        <source>this run is listed twice, or belongs to another shard.</source>
        <translation>этот запуск указан дважды или относится к другой части.</translation>
    </message>
    <message>
        <source>%1 is cut off in line %2; the runs before it are whole.</source>
        <translation>%1 обрывается в строке %2; запуски до неё целы.</translation>
    </message>
    <message>
        <source>there is no room</source>
        <translation>нет места</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. The runs stored so far are safe.</source>
        <translation>Не удаётся записать %1: %2. Уже сохранённые запуски не пострадали.</translation>
    </message>
    <message>
        <source>it is shard %1, not one of %2</source>
        <translation>это часть %1, а частей должно быть %2</translation>
    </message>
    <message>
        <source>%1 is foreign to %2: %3.</source>
        <translation>%1 не из того же пакета, что %2: %3.</translation>
    </message>
    <message>
        <source>%1 and %2 are duplicates: both are shard %3.</source>
        <translation>%1 и %2 повторяют друг друга: в обоих часть %3.</translation>
    </message>
    <message>
        <source>%1 is unfinished; runs still to do: %2.</source>
        <translation>%1 не завершён; осталось запусков: %2.</translation>
    </message>
    <message>
        <source>Of %1 shards, these are missing: %2.</source>
        <translation>Всего частей %1, не хватает следующих: %2.</translation>
    </message>
    <message>
        <source>There is no lesson %1. The lessons are: %2.</source>
        <translation>Урока %1 нет. Есть уроки: %2.</translation>
    </message>
    <message>
        <source>Supply management</source>
        <translation>Управление поставками</translation>
    </message>
    <message>
        <source>Only supply management and transfer lines have a model to export.</source>
        <translation>Модель для экспорта есть только у задач о поставках и о линии.</translation>
    </message>
    <message>
        <source>%1: expected &quot;solution&quot; to be a list of whole numbers or of triples.</source>
        <translation>%1: в &quot;solution&quot; ожидается список целых чисел или троек.</translation>
    </message>
    <message>
        <source>a city</source>
        <translation>город</translation>
    </message>
    <message>
        <source>expected a number under %1.</source>
        <translation>в столбце %1 ожидается число.</translation>
    </message>
    <message>
        <source>a list of numbers</source>
        <translation>список чисел</translation>
    </message>
    <message>
        <source>an item</source>
        <translation>элемент</translation>
    </message>
    <message>
        <source>no more fields than the header has</source>
        <translation>не больше полей, чем в заголовке</translation>
    </message>
    <message>
        <source>running</source>
        <translation>идёт счёт</translation>
    </message>
    <message>
        <source>iteration limit</source>
        <translation>предел итераций</translation>
    </message>
    <message>
        <source>evaluation limit</source>
        <translation>предел вычислений</translation>
    </message>
    <message>
        <source>time limit</source>
        <translation>предел времени</translation>
    </message>
    <message>
        <source>target reached</source>
        <translation>цель достигнута</translation>
    </message>
    <message>
        <source>stagnation</source>
        <translation>застой</translation>
    </message>
    <message>
        <source>proved optimal</source>
        <translation>доказан оптимум</translation>
    </message>
    <message>
        <source>local optimum</source>
        <translation>локальный оптимум</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>завершён</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>остановлен</translation>
    </message>
    <message>
        <source>The rows are thinned: every iteration is there up to %1, and after that only some.</source>
        <translation>Строки прорежены: до итерации %1 есть все, а дальше лишь некоторые.</translation>
    </message>
    <message>
        <source>Runs as CSV</source>
        <translation>Запуски в CSV</translation>
    </message>
    <message>
        <source>Curves as CSV</source>
        <translation>Кривые в CSV</translation>
    </message>
    <message>
        <source>Summary as CSV</source>
        <translation>Сводка в CSV</translation>
    </message>
    <message>
        <source>Tests as CSV</source>
        <translation>Тесты в CSV</translation>
    </message>
    <message>
        <source>Summary as LaTeX</source>
        <translation>Сводка в LaTeX</translation>
    </message>
    <message>
        <source>%1 exists already. Name a new folder.</source>
        <translation>%1 уже существует. Укажите новую папку.</translation>
    </message>
    <message>
        <source>The IOHprofiler format allows at most %1 instances.</source>
        <translation>В формате IOHprofiler число примеров не больше %1.</translation>
    </message>
    <message>
        <source>Internal error: the search reported %1, but checking its solution gives %2. %3</source>
        <translation>Внутренняя ошибка: поиск сообщил %1, а проверка его решения даёт %2. %3</translation>
    </message>
    <message>
        <source>There is no problem %1. The problems are: %2.</source>
        <translation>Задачи %1 нет. Есть задачи: %2.</translation>
    </message>
    <message>
        <source>There is no algorithm %1 for %2. Its algorithms are: %3.</source>
        <translation>Для задачи %2 нет алгоритма %1. Её алгоритмы: %3.</translation>
    </message>
    <message>
        <source>%1: all runs advance together and would need %2 GiB; the limit is %3 GiB. Use fewer runs or a smaller population.</source>
        <translation>%1: все запуски идут одновременно и потребуют %2 ГиБ при пределе %3 ГиБ. Уменьшите число запусков или популяцию.</translation>
    </message>
    <message>
        <source>best-known: no solution is better than %1, found %2.</source>
        <translation>best-known: решений лучше %1 нет, получено %2.</translation>
    </message>
    <message>
        <source>target: no solution is better than %1, so the run would never end. Change the target or add a limit.</source>
        <translation>target: решений лучше %1 нет, поэтому запуск никогда не закончится. Измените цель или добавьте ограничение.</translation>
    </message>
    <message>
        <source>There is no generator %1. The generators are: %2.</source>
        <translation>Генератора %1 нет. Есть генераторы: %2.</translation>
    </message>
    <message>
        <source>There is no generator %1 for %2. Its generators are: %3.</source>
        <translation>Для задачи %2 нет генератора %1. Её генераторы: %3.</translation>
    </message>
    <message>
        <source>%1 has no file format. Give one of its generators: %2.</source>
        <translation>У задачи %1 нет формата файла. Укажите один из её генераторов: %2.</translation>
    </message>
    <message>
        <source>There is no format %1. The formats are: %2.</source>
        <translation>Формата %1 нет. Есть форматы: %2.</translation>
    </message>
    <message>
        <source>%1 holds %2 instances. Name one, as in %1#%3.</source>
        <translation>В %1 несколько примеров (%2). Укажите один, например %1#%3.</translation>
    </message>
    <message>
        <source>%1 holds one instance, so leave out %2.</source>
        <translation>В %1 один пример, поэтому уберите %2.</translation>
    </message>
    <message>
        <source>%1 can be read in several ways. Choose one: %2.</source>
        <translation>%1 можно прочитать по-разному. Выберите одно из: %2.</translation>
    </message>
    <message>
        <source>%1 (Read as: %2.)</source>
        <translation>%1 (Формат: %2.)</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>Файл %1 пуст.</translation>
    </message>
    <message>
        <source>&quot;all&quot;, or up to %1 thresholds such as 10,20,25 or 1%,5%</source>
        <translation>&quot;all&quot; или список порогов (не более %1), например 10,20,25 или 1%,5%</translation>
    </message>
    <message>
        <source>An objective value to measure gaps from, in place of the bound. It never steers the search.</source>
        <translation>Значение целевой функции, от которого вместо границы отсчитывается отклонение. На поиск оно не влияет.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>The levels to record: &quot;all&quot; for the problem&apos;s own, or a list of thresholds. A percentage is a gap to the best known value or bound.</source>
        <translation>Какие уровни записывать: &quot;all&quot; — собственные уровни задачи, иначе список порогов. Процент означает отклонение от лучшего известного значения или границы.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Все</translation>
    </message>
    <message>
        <source>levels: thresholds count &quot;%1&quot; here, which is at most %2; found %3.</source>
        <translation>levels: пороги здесь относятся к величине «%1», а она не больше %2; получено %3.</translation>
    </message>
    <message>
        <source>levels: a gap needs best-known, as this instance has no close bound.</source>
        <translation>levels: для отклонения нужно задать best-known, так как у этого примера нет близкой границы.</translation>
    </message>
    <message>
        <source>%1 (gap %2)</source>
        <translation>%1 (откл. %2)</translation>
    </message>
    <message>
        <source>A run ends after this many iterations or generations. With no limit and no target, it takes the algorithm&apos;s default number.</source>
        <translation>Запуск заканчивается после этого числа итераций или поколений. Если нет ни ограничений, ни цели, берётся число, принятое для алгоритма по умолчанию.</translation>
    </message>
    <message>
        <source>Time limit, s</source>
        <translation>Время, с</translation>
    </message>
    <message>
        <source>A run ends after computing for this many seconds. Pauses and other runs do not count.</source>
        <translation>Запуск заканчивается после этого числа секунд счёта. Паузы и другие запуски не учитываются.</translation>
    </message>
    <message>
        <source>The number of independent runs. They advance together, on all cores.</source>
        <translation>Число независимых запусков. Они идут одновременно, на всех ядрах.</translation>
    </message>
    <message>
        <source>The same seed gives the same runs.</source>
        <translation>Начальное число датчика случайных чисел. При одном и том же числе запуски повторяются в точности.</translation>
    </message>
    <message>
        <source>A run ends after evaluating this many solutions.</source>
        <translation>Запуск заканчивается после этого числа вычислений целевой функции.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Цель</translation>
    </message>
    <message>
        <source>Stagnation</source>
        <translation>Застой</translation>
    </message>
    <message>
        <source>A run ends after this many iterations without a better solution.</source>
        <translation>Запуск заканчивается после этого числа итераций без улучшения рекорда.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Перезапуск</translation>
    </message>
    <message>
        <source>A restart takes one iteration: it draws a new population, and remembers the best solution.</source>
        <translation>Перезапуск занимает одну итерацию: строится новая популяция, а рекорд сохраняется.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Никогда</translation>
    </message>
    <message>
        <source>Periodically</source>
        <translation>Периодически</translation>
    </message>
    <message>
        <source>On stagnation</source>
        <translation>При застое</translation>
    </message>
    <message>
        <source>Restart after</source>
        <translation>Период</translation>
    </message>
    <message>
        <source>The iterations between restarts or, on stagnation, the iterations without improvement.</source>
        <translation>Число итераций между перезапусками, а при застое — число итераций без улучшения.</translation>
    </message>
    <message>
        <source>Guarantee</source>
        <translation>Гарантия</translation>
    </message>
    <message>
        <source>FPTAS states</source>
        <translation>Состояния FPTAS</translation>
    </message>
    <message>
        <source>FPTAS ratio</source>
        <translation>Отношение FPTAS</translation>
    </message>
    <message>
        <source>FPRAS states</source>
        <translation>Состояния FPRAS</translation>
    </message>
    <message>
        <source>FPRAS ratio</source>
        <translation>Отношение FPRAS</translation>
    </message>
    <message>
        <source>Share within 1 + ε</source>
        <translation>Доля в пределах 1 + ε</translation>
    </message>
    <message>
        <source>Share settled</source>
        <translation>Доля установившихся</translation>
    </message>
    <message>
        <source>Values of ε</source>
        <translation>Значения ε</translation>
    </message>
    <message>
        <source>numbers from 1e-6 to 1, with commas between them</source>
        <translation>список чисел от 1e-6 до 1, с десятичной точкой и через запятую</translation>
    </message>
    <message>
        <source>FPRAS runs</source>
        <translation>Запуски</translation>
    </message>
    <message>
        <source>The runs of the evolutionary scheme at each ε.</source>
        <translation>Число запусков эволюционной схемы при каждом ε.</translation>
    </message>
    <message>
        <source>A run ends after this many, even if its population can still change.</source>
        <translation>Запуск заканчивается после этого числа итераций, даже если популяция ещё может измениться.</translation>
    </message>
    <message>
        <source>%1 has no approximation scheme. Knapsack and two-machine scheduling have.</source>
        <translation>Для задачи %1 нет аппроксимационной схемы. Она есть для рюкзака и расписания на двух машинах.</translation>
    </message>
    <message>
        <source>Ratios are to the optimum, %1.</source>
        <translation>Отношения взяты к оптимуму, %1.</translation>
    </message>
    <message>
        <source>The optimum is not known. Ratios are to the bound %1, so the true ones are a little lower.</source>
        <translation>Оптимум неизвестен. Отношения взяты к границе %1, поэтому истинные немного меньше.</translation>
    </message>
    <message>
        <source>The number of local searches from random starts. The bounds assume that it is fixed beforehand.</source>
        <translation>Число локальных поисков из случайных точек. Оценки предполагают, что оно выбрано заранее.</translation>
    </message>
    <message>
        <source>The least probability that a bound is true.</source>
        <translation>Наименьшая вероятность того, что оценка верна.</translation>
    </message>
    <message>
        <source>Distinct</source>
        <translation>Различных</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Нижняя граница</translation>
    </message>
    <message>
        <source>The parents leave a subproblem of size %1, solved by %2.</source>
        <translation>Родители задают подзадачу размера %1; метод решения: %2.</translation>
    </message>
    <message>
        <source>The child beats the better parent by %1.</source>
        <translation>Потомок превосходит лучшего родителя на %1.</translation>
    </message>
    <message>
        <source>The child does not beat the better parent.</source>
        <translation>Потомок не превосходит лучшего родителя.</translation>
    </message>
    <message>
        <source>It is proved the best possible.</source>
        <translation>Его оптимальность доказана.</translation>
    </message>
    <message>
        <source>The solution is fractional, so a parent is copied.</source>
        <translation>Решение дробное, поэтому копируется родитель.</translation>
    </message>
    <message>
        <source>It is not proved the best possible.</source>
        <translation>Его оптимальность не доказана.</translation>
    </message>
    <message>
        <source>Order crossover</source>
        <translation>Порядковый</translation>
    </message>
    <message>
        <source>Uniform + repair</source>
        <translation>Равномерный + корректировка</translation>
    </message>
    <message>
        <source>%1 is infeasible. %2</source>
        <translation>%1 недопустим. %2</translation>
    </message>
    <message>
        <source>The exact front of this instance would take too long to compute.</source>
        <translation>Точный фронт для этого примера вычислялся бы слишком долго.</translation>
    </message>
    <message>
        <source>The first run has %1 of the %2 points of the exact front.</source>
        <translation>Точек точного фронта в первом запуске: %1 из %2.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Найдено</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Точно</translation>
    </message>
    <message>
        <source>The number of fitness values of this instance is not known: give h.</source>
        <translation>Число значений приспособленности у этого примера неизвестно: задайте h.</translation>
    </message>
    <message>
        <source>L is 0: this mutation cannot reach every neighbour.</source>
        <translation>L равно 0: такая мутация достигает не каждого соседа.</translation>
    </message>
    <message>
        <source>ε is 0: with a crossover rate of 1 the better parent may never survive.</source>
        <translation>ε равно 0: при вероятности кроссинговера 1 лучший родитель может не сохраниться.</translation>
    </message>
    <message>
        <source>The guarantee needs a population of %1 and a tournament of %2, and the limit is %3.</source>
        <translation>Для гарантии нужны численность популяции %1 и размер турнира %2, а предел равен %3.</translation>
    </message>
    <message>
        <source>Steps (h)</source>
        <translation>Шаги (h)</translation>
    </message>
    <message>
        <source>Neighbour (L)</source>
        <translation>Сосед (L)</translation>
    </message>
    <message>
        <source>The least chance that mutation gives one particular neighbour.</source>
        <translation>Наименьшая вероятность того, что мутация даст заданного соседа.</translation>
    </message>
    <message>
        <source>Survival (ε)</source>
        <translation>Сохранение (ε)</translation>
    </message>
    <message>
        <source>The least chance that crossover leaves a child as fit as the better parent: 1 less the crossover rate.</source>
        <translation>Наименьшая вероятность того, что после кроссинговера потомок не хуже лучшего родителя: 1 минус вероятность кроссинговера.</translation>
    </message>
    <message>
        <source>Tournament (r)</source>
        <translation>Турнир (r)</translation>
    </message>
    <message>
        <source>The tournament size as a share of the population.</source>
        <translation>Размер турнира как доля популяции.</translation>
    </message>
    <message>
        <source>The given h, L or ε is better than what is known here, so the guarantee holds only if it is true.</source>
        <translation>Заданное h, L или ε лучше известного здесь, поэтому гарантия действует, только если оно верно.</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Поколения</translation>
    </message>
    <message>
        <source>Share so far</source>
        <translation>Накопленная доля</translation>
    </message>
    <message>
        <source>%1 is not monotone (entries at fault: %2): %3 is below %4.</source>
        <translation>Матрица %1 не монотонна (нарушений: %2): %3 меньше, чем %4.</translation>
    </message>
    <message>
        <source>Only A is known.</source>
        <translation>Известна только A.</translation>
    </message>
    <message>
        <source>A sweep needs values, as in tournament=1,2,5.</source>
        <translation>Для серии нужны значения, например tournament=1,2,5.</translation>
    </message>
    <message>
        <source>%1: it has no effect with the other settings, so there is nothing to sweep.</source>
        <translation>%1: при остальных параметрах он ни на что не влияет, и перебирать нечего.</translation>
    </message>
    <message>
        <source>This needs a problem whose solutions are bit strings, and %1 is not one.</source>
        <translation>Нужна задача, решения которой — битовые строки, а у задачи %1 это не так.</translation>
    </message>
    <message>
        <source>Share of runs finished</source>
        <translation>Доля завершённых запусков</translation>
    </message>
    <message>
        <source>Bound on the mean</source>
        <translation>Оценка среднего</translation>
    </message>
    <message>
        <source>infeasible, fitness %1</source>
        <translation>недопустим, приспособленность %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 и %2</translation>
    </message>
    <message>
        <source>Dominance fails, so the (1+1)-ES need not be best. From %1, reproduction reaches %2 or better with probability %3. From %4, which is no worse, the strategy&apos;s mutation does so with only %5.</source>
        <translation>Доминирования нет, поэтому (1+1)-ES может не быть лучшей. Из %1 воспроизведение даёт результат не хуже %2 с вероятностью %3. Из не худшего генотипа %4 мутация стратегии делает это лишь с вероятностью %5.</translation>
    </message>
    <message>
        <source>The comparison takes ga, steady-ga or es on bit strings.</source>
        <translation>Сравнивать можно ga, steady-ga или es на битовых строках.</translation>
    </message>
    <message>
        <source>Restarts draw new genotypes without reproduction, so the comparison does not cover them.</source>
        <translation>Перезапуски порождают генотипы без воспроизведения, поэтому сравнение их не охватывает.</translation>
    </message>
    <message>
        <source>This instance is too large to check dominance exactly. That takes up to about 10 bits with crossover, and 14 to 22 without, depending on the number of fitness values.</source>
        <translation>Пример слишком велик для точной проверки доминирования. Она возможна примерно до 10 битов с кроссинговером и до 14–22 без него, смотря по числу значений приспособленности.</translation>
    </message>
    <message>
        <source>Dominance holds, checked on all genotypes: no algorithm with this reproduction operator can beat the (1+1)-ES from an equal start.</source>
        <translation>Доминирование проверено на всех генотипах: при равном старте ни один алгоритм с этим оператором воспроизведения не превзойдёт (1+1)-ES.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Строки</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Столбцы</translation>
    </message>
    <message>
        <source>Cover size</source>
        <translation>Мощность покрытия</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>Приспособленность</translation>
    </message>
    <message>
        <source>Any %1 of the %2 columns left out form an uncovered row.</source>
        <translation>Невыбранных столбцов %2, и любые %1 из них образуют непокрытую строку.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Столбец</translation>
    </message>
    <message>
        <source>Balas cover</source>
        <translation>Задача Балаша</translation>
    </message>
    <message>
        <source>A set cover that is hard for branch and bound: any half of the columns is optimal. Fitness counts the chosen columns up to that half, so the top level is all covers.</source>
        <translation>Задача о наименьшем покрытии, трудная для метода ветвей и границ: оптимальна любая половина столбцов. Приспособленность равна числу выбранных столбцов, пока оно не больше половины, так что высший уровень — все покрытия.</translation>
    </message>
    <message>
        <source>The number of columns, which is even.</source>
        <translation>Число столбцов, чётное.</translation>
    </message>
    <message>
        <source>an even number</source>
        <translation>чётное число</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Биты</translation>
    </message>
    <message>
        <source>Bit set</source>
        <translation>Единичный бит</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>Оптимум</translation>
    </message>
    <message>
        <source>The length of the string.</source>
        <translation>Длина строки.</translation>
    </message>
    <message>
        <source>k: expected at most n = %1, found %2.</source>
        <translation>k: ожидается не больше n = %1, получено %2.</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>Скачок (Jump)</translation>
    </message>
    <message>
        <source>Like OneMax, but the last k − 1 steps before the optimum lead downhill, so k bits must flip at once.</source>
        <translation>Как OneMax, но последние k − 1 шагов перед оптимумом ведут вниз, и нужно изменить k битов сразу.</translation>
    </message>
    <message>
        <source>Gap (k)</source>
        <translation>Провал (k)</translation>
    </message>
    <message>
        <source>The distance from the local optima to the optimum.</source>
        <translation>Расстояние от локальных оптимумов до глобального.</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Энергия</translation>
    </message>
    <message>
        <source>Parity bound</source>
        <translation>Граница по чётности</translation>
    </message>
    <message>
        <source>Low autocorrelation</source>
        <translation>Низкая автокорреляция</translation>
    </message>
    <message>
        <source>Find a sequence of signs whose autocorrelations have the least sum of squares, its energy.</source>
        <translation>Найти последовательность знаков с наименьшей энергией — суммой квадратов автокорреляций.</translation>
    </message>
    <message>
        <source>Leading ones</source>
        <translation>Начальные единицы</translation>
    </message>
    <message>
        <source>LeadingOnes</source>
        <translation>LeadingOnes</translation>
    </message>
    <message>
        <source>Maximise the number of ones before the first zero.</source>
        <translation>Максимизировать число единиц до первого нуля.</translation>
    </message>
    <message>
        <source>k: expected less than n = %1, found %2.</source>
        <translation>k: ожидается меньше n = %1, получено %2.</translation>
    </message>
    <message>
        <source>k: the tables would have %1 entries; the limit is %2.</source>
        <translation>k: число элементов в таблицах составит %1 при пределе %2.</translation>
    </message>
    <message>
        <source>NK landscape</source>
        <translation>NK-ландшафт</translation>
    </message>
    <message>
        <source>Maximise the mean of n random terms, each of which depends on its own gene and k others. A larger k makes the landscape more rugged.</source>
        <translation>Максимизировать среднее n случайных слагаемых, каждое из которых зависит от своего гена и k других. Чем больше k, тем изрезаннее ландшафт.</translation>
    </message>
    <message>
        <source>Interactions (k)</source>
        <translation>Связи (k)</translation>
    </message>
    <message>
        <source>The number of other genes in each term.</source>
        <translation>Число других генов в каждом слагаемом.</translation>
    </message>
    <message>
        <source>Other genes</source>
        <translation>Другие гены</translation>
    </message>
    <message>
        <source>Chosen at random, or the next k round the string.</source>
        <translation>Выбираются случайно или берутся k следующих по кругу.</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Случайно</translation>
    </message>
    <message>
        <source>Adjacent</source>
        <translation>Подряд</translation>
    </message>
    <message>
        <source>target: expected %1 bits, found %2.</source>
        <translation>target: число битов должно быть равно %1, получено %2.</translation>
    </message>
    <message>
        <source>Ones</source>
        <translation>Единицы</translation>
    </message>
    <message>
        <source>Matching bits</source>
        <translation>Совпавшие биты</translation>
    </message>
    <message>
        <source>ones, random, or a string of 0 and 1</source>
        <translation>ones, random или строка из 0 и 1</translation>
    </message>
    <message>
        <source>OneMax</source>
        <translation>OneMax</translation>
    </message>
    <message>
        <source>Maximise the number of ones in a bit string or, given a target, of bits that agree with it.</source>
        <translation>Максимизировать число единиц в битовой строке или, если задана цель, число совпавших с ней битов.</translation>
    </message>
    <message>
        <source>The optimal string: ones, random, or its bits, such as 0110.</source>
        <translation>Оптимальная строка: ones, random или её биты, например 0110.</translation>
    </message>
    <message>
        <source>All ones</source>
        <translation>Все единицы</translation>
    </message>
    <message>
        <source>Rescaling</source>
        <translation>Преобразование</translation>
    </message>
    <message>
        <source>An increasing function of the count. It changes proportional selection, but not tournaments.</source>
        <translation>Возрастающая функция от числа битов. Она меняет пропорциональную селекцию, но не турнирную.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Квадрат</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Корень</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Экспонента</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Треугольники</translation>
    </message>
    <message>
        <source>Optimal triangles</source>
        <translation>Оптимальные треугольники</translation>
    </message>
    <message>
        <source>The edge %1–%2 is not covered.</source>
        <translation>Ребро %1–%2 не покрыто.</translation>
    </message>
    <message>
        <source>Vertex</source>
        <translation>Вершина</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Треугольник</translation>
    </message>
    <message>
        <source>Triangle cover</source>
        <translation>Покрытие треугольников</translation>
    </message>
    <message>
        <source>Cover the edges of separate triangles with the fewest vertices. A gene picks one end of an edge, and fitness counts the triangles covered by just two vertices.</source>
        <translation>Покрыть рёбра отдельных треугольников наименьшим числом вершин. Ген выбирает один конец ребра, а приспособленность равна числу треугольников, покрытых только двумя вершинами.</translation>
    </message>
    <message>
        <source>The number of triangles. Each takes three bits.</source>
        <translation>Число треугольников. На каждый нужно три бита.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Вес</translation>
    </message>
    <message>
        <source>More than %1 pairs of columns share a row, which is the limit for set packing.</source>
        <translation>Число пар столбцов с общей строкой больше %1, а это предел для упаковки множеств.</translation>
    </message>
    <message>
        <source>LP bound</source>
        <translation>Граница ЛП</translation>
    </message>
    <message>
        <source>Set packing</source>
        <translation>Упаковка множеств</translation>
    </message>
    <message>
        <source>Choose columns of greatest total weight so that no two share a row.</source>
        <translation>Выбрать столбцы наибольшего суммарного веса, никакие два из которых не имеют общей строки.</translation>
    </message>
    <message>
        <source>tabu search</source>
        <translation>поиск с запретами</translation>
    </message>
    <message>
        <source>Greatest weight</source>
        <translation>Наибольший вес</translation>
    </message>
    <message>
        <source>Weights are whole numbers from 1 to this.</source>
        <translation>Веса — целые числа от 1 до этого значения.</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Вершины</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Рёбра</translation>
    </message>
    <message>
        <source>Vertices %1 and %2 are joined by an edge.</source>
        <translation>Вершины %1 и %2 соединены ребром.</translation>
    </message>
    <message>
        <source>The edge between %1 and %2 is not covered.</source>
        <translation>Ребро между %1 и %2 не покрыто.</translation>
    </message>
    <message>
        <source>Vertices %1 and %2 are not joined by an edge.</source>
        <translation>Вершины %1 и %2 не соединены ребром.</translation>
    </message>
    <message>
        <source>Degree</source>
        <translation>Степень</translation>
    </message>
    <message>
        <source>Independent set</source>
        <translation>Независимое множество</translation>
    </message>
    <message>
        <source>Choose the heaviest set of vertices of which no two are joined.</source>
        <translation>Выбрать множество попарно несмежных вершин наибольшего веса.</translation>
    </message>
    <message>
        <source>Clique</source>
        <translation>Клика</translation>
    </message>
    <message>
        <source>Choose the heaviest set of vertices of which every two are joined.</source>
        <translation>Выбрать множество попарно смежных вершин наибольшего веса.</translation>
    </message>
    <message>
        <source>Vertex cover</source>
        <translation>Вершинное покрытие</translation>
    </message>
    <message>
        <source>Choose the lightest set of vertices that has an end of every edge.</source>
        <translation>Выбрать множество вершин наименьшего веса, содержащее конец каждого ребра.</translation>
    </message>
    <message>
        <source>a header that starts with &quot;p %1&quot;</source>
        <translation>заголовок, начинающийся с &quot;p %1&quot;</translation>
    </message>
    <message>
        <source>expected both ends of an edge, found %1.</source>
        <translation>ожидаются оба конца ребра, получено %1.</translation>
    </message>
    <message>
        <source>a graph has at most %1 vertices.</source>
        <translation>число вершин графа не может превышать %1.</translation>
    </message>
    <message>
        <source>Table of edges</source>
        <translation>Таблица рёбер</translation>
    </message>
    <message>
        <source>the number of vertices</source>
        <translation>число вершин</translation>
    </message>
    <message>
        <source>the number of edges</source>
        <translation>число рёбер</translation>
    </message>
    <message>
        <source>a vertex</source>
        <translation>вершина</translation>
    </message>
    <message>
        <source>a weight</source>
        <translation>вес</translation>
    </message>
    <message>
        <source>a line that starts with e, n or c</source>
        <translation>строка, начинающаяся с e, n или c</translation>
    </message>
    <message>
        <source>the header promises %1 edges, but the file ends here with %2.</source>
        <translation>по заголовку рёбер %1, а к концу файла их %2.</translation>
    </message>
    <message>
        <source>edge %1, the last</source>
        <translation>последнее ребро, %1</translation>
    </message>
    <message>
        <source>line %1 gives this edge another weight.</source>
        <translation>в строке %1 у этого ребра другой вес.</translation>
    </message>
    <message>
        <source>DIMACS graph</source>
        <translation>Граф DIMACS</translation>
    </message>
    <message>
        <source>Gset edge list</source>
        <translation>Список рёбер Gset</translation>
    </message>
    <message>
        <source>The edges weigh more than %1 in all.</source>
        <translation>Суммарный вес рёбер больше %1.</translation>
    </message>
    <message>
        <source>Cut weight</source>
        <translation>Вес разреза</translation>
    </message>
    <message>
        <source>Positive weight</source>
        <translation>Положительный вес</translation>
    </message>
    <message>
        <source>Vertex on the first side</source>
        <translation>Вершина первой доли</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Веса</translation>
    </message>
    <message>
        <source>The weights of the edges.</source>
        <translation>Веса рёбер.</translation>
    </message>
    <message>
        <source>All 1</source>
        <translation>Все 1</translation>
    </message>
    <message>
        <source>+1 or −1</source>
        <translation>+1 или −1</translation>
    </message>
    <message>
        <source>1 to 100</source>
        <translation>От 1 до 100</translation>
    </message>
    <message>
        <source>Max-cut</source>
        <translation>Максимальный разрез</translation>
    </message>
    <message>
        <source>Split a graph&apos;s vertices in two so that the edges between the sides weigh most.</source>
        <translation>Разбить вершины графа на две доли так, чтобы вес рёбер между ними был наибольшим.</translation>
    </message>
    <message>
        <source>The number of vertices.</source>
        <translation>Число вершин.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Плотность</translation>
    </message>
    <message>
        <source>The chance that two vertices are joined.</source>
        <translation>Вероятность того, что две вершины смежны.</translation>
    </message>
    <message>
        <source>density: this would give about %1 edges; the limit is %2.</source>
        <translation>density: число рёбер составит около %1 при пределе %2.</translation>
    </message>
    <message>
        <source>Station %1 has more than %2 blocks.</source>
        <translation>На станции %1 блоков больше, чем %2.</translation>
    </message>
    <message>
        <source>Operations %1 share a block, which an assembly line does not allow.</source>
        <translation>Операции %1 находятся в одном блоке, а в сборочной линии это запрещено.</translation>
    </message>
    <message>
        <source>Station %1 takes %2, which is longer than the cycle time.</source>
        <translation>Время работы станции %1 равно %2, что больше времени цикла.</translation>
    </message>
    <message>
        <source>Operation %1 comes before operation %2.</source>
        <translation>Операция %1 выполняется раньше операции %2.</translation>
    </message>
    <message>
        <source>Operations %1 are not in one station.</source>
        <translation>Операции %1 не находятся на одной станции.</translation>
    </message>
    <message>
        <source>Operations %1 share a station, which they may not.</source>
        <translation>Операции %1 находятся на одной станции, что запрещено.</translation>
    </message>
    <message>
        <source>Operations %1 share a block, which they may not.</source>
        <translation>Операции %1 находятся в одном блоке, что запрещено.</translation>
    </message>
    <message>
        <source>an operation</source>
        <translation>операция</translation>
    </message>
    <message>
        <source>a station</source>
        <translation>станция</translation>
    </message>
    <message>
        <source>a block</source>
        <translation>блок</translation>
    </message>
    <message>
        <source>Operation %1 is listed %2 times, not once.</source>
        <translation>Операция %1 должна быть указана один раз, а число её вхождений равно %2.</translation>
    </message>
    <message>
        <source>No feasible plan was found. One may still exist.</source>
        <translation>Допустимый план не найден, но он может существовать.</translation>
    </message>
    <message>
        <source>There are more than %1 stations.</source>
        <translation>Станций больше, чем %1.</translation>
    </message>
    <message>
        <source>the section %1 is unknown or repeated. The sections are: %2.</source>
        <translation>раздел %1 неизвестен или повторяется. Возможные разделы: %2.</translation>
    </message>
    <message>
        <source>expected a tag such as &lt;cycle time&gt; before this, and &lt;end&gt; after it.</source>
        <translation>перед этим ожидается метка, например &lt;cycle time&gt;, а после — &lt;end&gt;.</translation>
    </message>
    <message>
        <source>the file ends without the section &lt;%1&gt;.</source>
        <translation>в файле нет раздела &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>%1 could have a thousands separator or a decimal comma. Write it without the one, or with a decimal point.</source>
        <translation>В %1 запятая может быть и разделителем тысяч, и десятичной. Запишите число без разделителя или с десятичной точкой.</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2, found %3.</source>
        <translation>ожидается целое число от %1 до %2, получено %3.</translation>
    </message>
    <message>
        <source>expected a number from %1 to %2, found %3.</source>
        <translation>ожидается число от %1 до %2, получено %3.</translation>
    </message>
    <message>
        <source>expected one number under &lt;%1&gt;.</source>
        <translation>в разделе &lt;%1&gt; ожидается одно число.</translation>
    </message>
    <message>
        <source>expected at least two operations, all different.</source>
        <translation>ожидаются хотя бы две операции, и все различные.</translation>
    </message>
    <message>
        <source>expected on every line an operation and its time, or on every line an operation, its stroke and its feed.</source>
        <translation>во всех строках ожидаются операция и её время либо во всех — операция, её рабочий ход и подача.</translation>
    </message>
    <message>
        <source>an earlier line has this operation already.</source>
        <translation>эта операция уже указана выше.</translation>
    </message>
    <message>
        <source>expected %1 operations in this section, found %2.</source>
        <translation>число операций в этом разделе должно быть равно %1, получено %2.</translation>
    </message>
    <message>
        <source>expected two operations, found %1.</source>
        <translation>ожидаются две операции, получено %1.</translation>
    </message>
    <message>
        <source>blocks of several operations need the section &lt;blocks per station&gt;.</source>
        <translation>для блоков из нескольких операций нужен раздел &lt;blocks per station&gt;.</translation>
    </message>
    <message>
        <source>Transfer line</source>
        <translation>Автоматизированная линия</translation>
    </message>
    <message>
        <source>Put operations into blocks and stations at least cost. A hidden plan makes sure that there is a solution.</source>
        <translation>Распределить операции по блокам и станциям с наименьшей стоимостью. Скрытый план обеспечивает разрешимость.</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Операции</translation>
    </message>
    <message>
        <source>The number of operations.</source>
        <translation>Число операций.</translation>
    </message>
    <message>
        <source>Most stations</source>
        <translation>Предел станций</translation>
    </message>
    <message>
        <source>The most stations that a plan may have, each of at most four blocks.</source>
        <translation>Наибольшее число станций в плане; на каждой не более четырёх блоков.</translation>
    </message>
    <message>
        <source>Order strength</source>
        <translation>Интенсивность порядка</translation>
    </message>
    <message>
        <source>The share of the pairs of operations that precedence puts in order.</source>
        <translation>Доля пар операций, упорядоченных отношением предшествования.</translation>
    </message>
    <message>
        <source>Block exclusion</source>
        <translation>Запреты в блоках</translation>
    </message>
    <message>
        <source>The share of the pairs of operations that may not be in one block.</source>
        <translation>Доля пар операций, которые нельзя помещать в один блок.</translation>
    </message>
    <message>
        <source>Block time</source>
        <translation>Время блока</translation>
    </message>
    <message>
        <source>A block takes as long as its longest operation, or its longest stroke divided by its slowest feed.</source>
        <translation>Время блока равно времени самой долгой его операции либо наибольшему рабочему ходу, делённому на наименьшую подачу.</translation>
    </message>
    <message>
        <source>Longest operation</source>
        <translation>Самая долгая операция</translation>
    </message>
    <message>
        <source>Stroke over feed</source>
        <translation>Ход / подача</translation>
    </message>
    <message>
        <source>GRASP</source>
        <translation>GRASP</translation>
    </message>
    <message>
        <source>Builds a plan from random batches of operations, each placed by a small MIP, and then improves it a few stations at a time.</source>
        <translation>Строит план из случайных групп операций, решая для каждой небольшую задачу ЦЛП, а затем улучшает его, перестраивая по нескольку станций.</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Итерация</translation>
    </message>
    <message>
        <source>Transfer or assembly line</source>
        <translation>Автоматизированная или сборочная линия</translation>
    </message>
    <message>
        <source>Put operations into blocks, and blocks into stations, at least cost and within the cycle time.</source>
        <translation>Распределить операции по блокам, а блоки по станциям с наименьшей стоимостью и в пределах времени цикла.</translation>
    </message>
    <message>
        <source>Operation %1 takes %2 even in a station of its own, which is longer than the cycle time, %3.</source>
        <translation>Операция %1 даже на отдельной станции занимает %2, что больше времени цикла, %3.</translation>
    </message>
    <message>
        <source>The operations need at least %1 stations, but only %2 are allowed.</source>
        <translation>Необходимое число станций не меньше %1, а разрешено только %2.</translation>
    </message>
    <message>
        <source>Operations %1 may not share a station, but inclusion and precedence put them in one.</source>
        <translation>Операции %1 нельзя помещать на одну станцию, но этого требуют условия совмещения и предшествования.</translation>
    </message>
    <message>
        <source>Operations %1 may not share a block, but a cycle of precedence puts them in one.</source>
        <translation>Операции %1 нельзя помещать в один блок, но этого требует цикл в отношении предшествования.</translation>
    </message>
    <message>
        <source>Operation %1 lies on a cycle of precedence, which needs a block of several operations.</source>
        <translation>Операция %1 лежит на цикле предшествования, а для него нужен блок из нескольких операций.</translation>
    </message>
    <message>
        <source>Operations %1 must share a station, but do not fit its cycle time and blocks together.</source>
        <translation>Операции %1 должны быть на одной станции, но вместе не умещаются в её время цикла и блоки.</translation>
    </message>
    <message>
        <source>Randomness (α)</source>
        <translation>Случайность (α)</translation>
    </message>
    <message>
        <source>At 0 the next operation is one with the most blocks still to come after it. At 1 it is any operation that is ready.</source>
        <translation>При 0 следующей берётся операция, после которой остаётся больше всего блоков. При 1 — любая готовая.</translation>
    </message>
    <message>
        <source>Batch (β)</source>
        <translation>Группа (β)</translation>
    </message>
    <message>
        <source>How many operations are drawn for each small MIP. Those tied to them come too.</source>
        <translation>Сколько операций выбирается для каждой малой задачи ЦЛП. К ним добавляются связанные с ними.</translation>
    </message>
    <message>
        <source>Stations in a stretch</source>
        <translation>Станций на участке</translation>
    </message>
    <message>
        <source>The most stations that one MIP of the improvement rearranges.</source>
        <translation>Наибольшее число станций, которые перестраивает одна задача ЦЛП на этапе улучшения.</translation>
    </message>
    <message>
        <source>Operations in a stretch</source>
        <translation>Операций на участке</translation>
    </message>
    <message>
        <source>The most operations that one MIP of the improvement rearranges.</source>
        <translation>Наибольшее число операций, которые переставляет одна задача ЦЛП на этапе улучшения.</translation>
    </message>
    <message>
        <source>Nodes in GRASP</source>
        <translation>Узлы в GRASP</translation>
    </message>
    <message>
        <source>The most nodes that GLPK branches on in each of these MIPs.</source>
        <translation>Наибольшее число узлов ветвления GLPK в каждой из этих задач.</translation>
    </message>
    <message>
        <source>Takes away a block or a station, and mends the plan by simulated annealing. On a small instance GLPK then proves the result.</source>
        <translation>Убирает блок или станцию и исправляет план имитацией отжига. На малом примере GLPK затем доказывает оптимальность.</translation>
    </message>
    <message>
        <source>Annealing on ever smaller lines</source>
        <translation>Отжиг с сокращением линии</translation>
    </message>
    <message>
        <source>Cycle time</source>
        <translation>Время цикла</translation>
    </message>
    <message>
        <source>Most blocks in each</source>
        <translation>Предел блоков на станции</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Станции</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Стоимость</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Операция</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Станция</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Блок</translation>
    </message>
    <message>
        <source>The model has no variables.</source>
        <translation>В модели нет переменных.</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Переменные</translation>
    </message>
    <message>
        <source>Non-zeros</source>
        <translation>Ненулевые</translation>
    </message>
    <message>
        <source>Row %1 comes to %2, above its limit of %3.</source>
        <translation>Левая часть строки %1 равна %2, что выше её предела %3.</translation>
    </message>
    <message>
        <source>Row %1 comes to %2, below its limit of %3.</source>
        <translation>Левая часть строки %1 равна %2, что ниже её предела %3.</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Переменная</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Коэффициент</translation>
    </message>
    <message>
        <source>Binary program</source>
        <translation>Булево программирование</translation>
    </message>
    <message>
        <source>Random inequalities that a hidden point satisfies.</source>
        <translation>Случайные неравенства, которым удовлетворяет скрытая точка.</translation>
    </message>
    <message>
        <source>The number of 0-1 variables.</source>
        <translation>Число булевых переменных.</translation>
    </message>
    <message>
        <source>The number of inequalities.</source>
        <translation>Число неравенств.</translation>
    </message>
    <message>
        <source>Row length</source>
        <translation>Длина строки</translation>
    </message>
    <message>
        <source>The number of variables in a row. With 2, optimal recombination takes one minimum cut.</source>
        <translation>Число переменных в строке. При 2 оптимальная рекомбинация сводится к одному минимальному разрезу.</translation>
    </message>
    <message>
        <source>There is no feasible solution: row %1 has no variable that could satisfy it.</source>
        <translation>Допустимых решений нет: в строке %1 нет переменной, за счёт которой она могла бы выполняться.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>There is no feasible solution: the rows contradict each other, even with fractional values.</source>
        <translation>Допустимых решений нет: строки несовместны даже при дробных значениях.</translation>
    </message>
    <message>
        <source>There is no feasible solution: no choice of zeros and ones satisfies all rows.</source>
        <translation>Допустимых решений нет: никакой набор нулей и единиц не удовлетворяет всем строкам.</translation>
    </message>
    <message>
        <source>Set partition</source>
        <translation>Разбиение множества</translation>
    </message>
    <message>
        <source>Choose columns of least total cost so that every row is covered exactly once.</source>
        <translation>Выбрать столбцы наименьшей суммарной стоимости, покрывающие каждую строку ровно один раз.</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Пункты</translation>
    </message>
    <message>
        <source>Clients</source>
        <translation>Клиенты</translation>
    </message>
    <message>
        <source>Medians</source>
        <translation>Медианы</translation>
    </message>
    <message>
        <source>No site is open.</source>
        <translation>Не открыт ни один пункт.</translation>
    </message>
    <message>
        <source>%1 sites are open; expected %2.</source>
        <translation>Открыто пунктов: %1; ожидается %2.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Пункт</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Открытие</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Обслуживание</translation>
    </message>
    <message>
        <source>branch and bound on the sites</source>
        <translation>ветви и границы по пунктам</translation>
    </message>
    <message>
        <source>the number of sites</source>
        <translation>число пунктов</translation>
    </message>
    <message>
        <source>the number of clients</source>
        <translation>число клиентов</translation>
    </message>
    <message>
        <source>the capacity of site %1</source>
        <translation>мощность пункта %1</translation>
    </message>
    <message>
        <source>the opening cost of site %1</source>
        <translation>стоимость открытия пункта %1</translation>
    </message>
    <message>
        <source>the demand of client %1</source>
        <translation>спрос клиента %1</translation>
    </message>
    <message>
        <source>the cost of serving client %1 from site %2</source>
        <translation>стоимость обслуживания клиента %1 из пункта %2</translation>
    </message>
    <message>
        <source>client %1, the last</source>
        <translation>последний клиент, %1</translation>
    </message>
    <message>
        <source>The graph is not connected: no path joins vertices %1 and %2.</source>
        <translation>Граф несвязен: между вершинами %1 и %2 нет пути.</translation>
    </message>
    <message>
        <source>the number of medians</source>
        <translation>число медиан</translation>
    </message>
    <message>
        <source>a length</source>
        <translation>длина</translation>
    </message>
    <message>
        <source>p: expected at most n = %1, found %2.</source>
        <translation>p: ожидается не больше n = %1, получено %2.</translation>
    </message>
    <message>
        <source>Facility location</source>
        <translation>Простейшая задача размещения</translation>
    </message>
    <message>
        <source>Sites and clients lie in a square of side 1000, and service costs the distance.</source>
        <translation>Пункты и клиенты лежат в квадрате со стороной 1000, а стоимость обслуживания равна расстоянию.</translation>
    </message>
    <message>
        <source>The number of places where a facility may open.</source>
        <translation>Число пунктов, где можно открыть предприятие.</translation>
    </message>
    <message>
        <source>The number of clients.</source>
        <translation>Число клиентов.</translation>
    </message>
    <message>
        <source>Opening cost</source>
        <translation>Стоимость открытия</translation>
    </message>
    <message>
        <source>The mean cost of opening a site.</source>
        <translation>Средняя стоимость открытия пункта.</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Гены</translation>
    </message>
    <message>
        <source>If each client&apos;s site is a gene too, a client keeps the site that it has in one of the parents. That leaves fewer possible children, but one minimum cut finds the best.</source>
        <translation>Если пункт каждого клиента — тоже ген, клиент остаётся в пункте одного из родителей. Потомков меньше, зато лучший находится одним минимальным разрезом.</translation>
    </message>
    <message>
        <source>Open sites</source>
        <translation>Открытые пункты</translation>
    </message>
    <message>
        <source>Sites and clients</source>
        <translation>Пункты и клиенты</translation>
    </message>
    <message>
        <source>Choose which sites to open, so that the cost of opening them and of serving each client from its cheapest one is least.</source>
        <translation>Открыть пункты так, чтобы затраты на открытие и на обслуживание каждого клиента из самого дешёвого были наименьшими.</translation>
    </message>
    <message>
        <source>OR-Library warehouses</source>
        <translation>Склады OR-Library</translation>
    </message>
    <message>
        <source>swaps of sites</source>
        <translation>замены пунктов</translation>
    </message>
    <message>
        <source>p-median</source>
        <translation>p-медиана</translation>
    </message>
    <message>
        <source>A connected graph with three edges for each vertex, of lengths from 1 to 100.</source>
        <translation>Связный граф, в котором на вершину приходится три ребра длиной от 1 до 100.</translation>
    </message>
    <message>
        <source>The number of vertices to choose.</source>
        <translation>Число выбираемых вершин.</translation>
    </message>
    <message>
        <source>Choose p vertices that minimise the sum of the distances from each vertex to the nearest chosen one.</source>
        <translation>Выбрать p вершин так, чтобы сумма расстояний от всех вершин до ближайшей из них была наименьшей.</translation>
    </message>
    <message>
        <source>OR-Library p-median</source>
        <translation>p-медиана OR-Library</translation>
    </message>
    <message>
        <source>close %1</source>
        <translation>закрыть %1</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 из %2</translation>
    </message>
    <message>
        <source>Clause-weighting local search</source>
        <translation>Локальный поиск с весами дизъюнкций</translation>
    </message>
    <message>
        <source>the number of variables</source>
        <translation>число переменных</translation>
    </message>
    <message>
        <source>the number of clauses</source>
        <translation>число дизъюнкций</translation>
    </message>
    <message>
        <source>the weight of hard clauses</source>
        <translation>вес жёстких дизъюнкций</translation>
    </message>
    <message>
        <source>clause %1, the last that the header promises</source>
        <translation>последняя по заголовку дизъюнкция, %1</translation>
    </message>
    <message>
        <source>clause %1</source>
        <translation>дизъюнкция %1</translation>
    </message>
    <message>
        <source>the weight of clause %1 (h, or a whole number from 0 to %2)</source>
        <translation>вес дизъюнкции %1 (h или целое число от 0 до %2)</translation>
    </message>
    <message>
        <source>a literal of clause %1, or the 0 that ends it</source>
        <translation>литерал дизъюнкции %1 или завершающий её 0</translation>
    </message>
    <message>
        <source>clause %1 is hard and empty, so no assignment is feasible.</source>
        <translation>дизъюнкция %1 жёсткая и пустая, поэтому допустимых наборов нет.</translation>
    </message>
    <message>
        <source>DIMACS CNF</source>
        <translation>DIMACS CNF</translation>
    </message>
    <message>
        <source>WCNF with a header</source>
        <translation>WCNF с заголовком</translation>
    </message>
    <message>
        <source>WCNF of 2022, without a header</source>
        <translation>WCNF 2022 года, без заголовка</translation>
    </message>
    <message>
        <source>The soft clauses weigh more than %1 in all.</source>
        <translation>Суммарный вес мягких дизъюнкций больше %1.</translation>
    </message>
    <message>
        <source>Hard clauses</source>
        <translation>Жёсткие дизъюнкции</translation>
    </message>
    <message>
        <source>Soft clauses</source>
        <translation>Мягкие дизъюнкции</translation>
    </message>
    <message>
        <source>Soft weight</source>
        <translation>Вес мягких</translation>
    </message>
    <message>
        <source>Falsified clauses</source>
        <translation>Невыполненные дизъюнкции</translation>
    </message>
    <message>
        <source>Falsified weight</source>
        <translation>Вес невыполненных</translation>
    </message>
    <message>
        <source>Clause %1 is hard, and is falsified.</source>
        <translation>Жёсткая дизъюнкция %1 не выполнена.</translation>
    </message>
    <message>
        <source>True variable</source>
        <translation>Истинная переменная</translation>
    </message>
    <message>
        <source>Max-SAT</source>
        <translation>Максимальная выполнимость</translation>
    </message>
    <message>
        <source>Set Boolean variables so that every hard clause holds and the falsified soft clauses weigh least.</source>
        <translation>Задать булевы переменные так, чтобы все жёсткие дизъюнкции выполнялись, а вес невыполненных мягких был наименьшим.</translation>
    </message>
    <message>
        <source>Clauses</source>
        <translation>Дизъюнкции</translation>
    </message>
    <message>
        <source>The number of random clauses. Left empty, it is 4.26 for each variable, where clauses of three are hardest to satisfy.</source>
        <translation>Число случайных дизъюнкций. По умолчанию 4,26 на переменную: при этом дизъюнкции длины три выполнить труднее всего.</translation>
    </message>
    <message>
        <source>Clause length</source>
        <translation>Длина дизъюнкции</translation>
    </message>
    <message>
        <source>The number of different variables in a clause.</source>
        <translation>Число различных переменных в дизъюнкции.</translation>
    </message>
    <message>
        <source>Item %1 has size %2 and fits no bin of capacity %3.</source>
        <translation>Предмет %1 размера %2 не помещается в контейнер вместимости %3.</translation>
    </message>
    <message>
        <source>the sizes</source>
        <translation>размеры</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Предметы</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Вместимость</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Контейнеры</translation>
    </message>
    <message>
        <source>The solution has %1 numbers; expected a bin for each of %2 items.</source>
        <translation>Чисел в решении: %1; ожидается по контейнеру на каждый предмет, всего %2.</translation>
    </message>
    <message>
        <source>The solution lists %1; expected numbers from 1 to %2.</source>
        <translation>В решении указано %1; ожидаются числа от 1 до %2.</translation>
    </message>
    <message>
        <source>Bin %1 holds %2, above the capacity of %3.</source>
        <translation>Загрузка контейнера %1 равна %2, что больше вместимости %3.</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>Контейнер</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Предмет</translation>
    </message>
    <message>
        <source>Volume bound</source>
        <translation>Граница по объёму</translation>
    </message>
    <message>
        <source>the capacity</source>
        <translation>вместимость</translation>
    </message>
    <message>
        <source>the size of item %1</source>
        <translation>размер предмета %1</translation>
    </message>
    <message>
        <source>the number of items</source>
        <translation>число предметов</translation>
    </message>
    <message>
        <source>item %1, the last</source>
        <translation>последний предмет, %1</translation>
    </message>
    <message>
        <source>the number of instances</source>
        <translation>число примеров</translation>
    </message>
    <message>
        <source>the best known number of bins</source>
        <translation>лучшее известное число контейнеров</translation>
    </message>
    <message>
        <source>instance %1, the last</source>
        <translation>последний пример, %1</translation>
    </message>
    <message>
        <source>There is no instance %1. The first is %2.</source>
        <translation>Примера %1 нет. Первый называется %2.</translation>
    </message>
    <message>
        <source>Bin packing</source>
        <translation>Упаковка в контейнеры</translation>
    </message>
    <message>
        <source>Pack items into the fewest bins. Sizes are uniform from 2/15 to 2/3 of the capacity.</source>
        <translation>Упаковать предметы в наименьшее число контейнеров. Размеры равномерно распределены от 2/15 до 2/3 вместимости.</translation>
    </message>
    <message>
        <source>The number of items.</source>
        <translation>Число предметов.</translation>
    </message>
    <message>
        <source>The size of a bin.</source>
        <translation>Размер контейнера.</translation>
    </message>
    <message>
        <source>Pack all items into the fewest bins of one capacity.</source>
        <translation>Упаковать все предметы в наименьшее число контейнеров одной вместимости.</translation>
    </message>
    <message>
        <source>Bin packing items</source>
        <translation>Предметы для упаковки в контейнеры</translation>
    </message>
    <message>
        <source>OR-Library bin packing collection</source>
        <translation>Набор задач упаковки OR-Library</translation>
    </message>
    <message>
        <source>repacking a few bins at a time</source>
        <translation>переупаковка нескольких контейнеров</translation>
    </message>
    <message>
        <source>the weights</source>
        <translation>веса</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Ценность</translation>
    </message>
    <message>
        <source>The items weigh %1, above the capacity of %2.</source>
        <translation>Вес предметов равен %1, что больше вместимости %2.</translation>
    </message>
    <message>
        <source>dynamic programming</source>
        <translation>динамическое программирование</translation>
    </message>
    <message>
        <source>the profit of item %1</source>
        <translation>ценность предмета %1</translation>
    </message>
    <message>
        <source>the weight of item %1</source>
        <translation>вес предмета %1</translation>
    </message>
    <message>
        <source>item %1 of the closing solution</source>
        <translation>элемент %1 решения в конце файла</translation>
    </message>
    <message>
        <source>an earlier line gives another capacity.</source>
        <translation>выше указана другая вместимость.</translation>
    </message>
    <message>
        <source>Knapsack items</source>
        <translation>Предметы для рюкзака</translation>
    </message>
    <message>
        <source>Table of items</source>
        <translation>Таблица предметов</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Корреляция</translation>
    </message>
    <message>
        <source>How closely profits follow weights. The closer, the harder.</source>
        <translation>Насколько ценность связана с весом. Чем теснее, тем труднее задача.</translation>
    </message>
    <message>
        <source>Weak</source>
        <translation>Слабая</translation>
    </message>
    <message>
        <source>Strong</source>
        <translation>Сильная</translation>
    </message>
    <message>
        <source>Knapsack</source>
        <translation>Рюкзак</translation>
    </message>
    <message>
        <source>Choose items of greatest profit. The capacity is half the total weight.</source>
        <translation>Выбрать предметы наибольшей ценности. Вместимость равна половине суммарного веса.</translation>
    </message>
    <message>
        <source>Choose items of greatest total profit whose weights fit the capacity.</source>
        <translation>Выбрать предметы наибольшей суммарной ценности, вес которых не превышает вместимости.</translation>
    </message>
    <message>
        <source>dynamic programming on a core</source>
        <translation>динамическое программирование на ядре</translation>
    </message>
    <message>
        <source>the profits</source>
        <translation>ценности</translation>
    </message>
    <message>
        <source>the number of arcs</source>
        <translation>число дуг</translation>
    </message>
    <message>
        <source>a line that starts with a or c, as the source is given already</source>
        <translation>строка, начинающаяся с a или c (источник уже задан)</translation>
    </message>
    <message>
        <source>a line that starts with a, s or c</source>
        <translation>строка, начинающаяся с a, s или c</translation>
    </message>
    <message>
        <source>the header promises %1 arcs, but the file has %2.</source>
        <translation>по заголовку дуг %1, а в файле их %2.</translation>
    </message>
    <message>
        <source>Dijkstra&apos;s algorithm</source>
        <translation>Алгоритм Дейкстры</translation>
    </message>
    <message>
        <source>Shortest paths</source>
        <translation>Кратчайшие пути</translation>
    </message>
    <message>
        <source>Find the shortest paths from one vertex to all others, or between all pairs.</source>
        <translation>Найти кратчайшие пути из одной вершины во все остальные или между всеми парами.</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Пути</translation>
    </message>
    <message>
        <source>Where the paths start.</source>
        <translation>Где начинаются пути.</translation>
    </message>
    <message>
        <source>From vertex 1</source>
        <translation>Из вершины 1</translation>
    </message>
    <message>
        <source>Between all pairs</source>
        <translation>Все пары</translation>
    </message>
    <message>
        <source>Arcs from each</source>
        <translation>Дуг из вершины</translation>
    </message>
    <message>
        <source>The number of arcs that leave a vertex.</source>
        <translation>Число дуг, выходящих из вершины.</translation>
    </message>
    <message>
        <source>Longest arc</source>
        <translation>Наибольшая длина</translation>
    </message>
    <message>
        <source>Lengths are whole numbers from 1 to this.</source>
        <translation>Длины — целые числа от 1 до этого значения.</translation>
    </message>
    <message>
        <source>DIMACS arcs</source>
        <translation>Дуги DIMACS</translation>
    </message>
    <message>
        <source>DIMACS arcs, all pairs</source>
        <translation>Дуги DIMACS, все пары</translation>
    </message>
    <message>
        <source>Dijkstra&apos;s algorithm from each source.</source>
        <translation>Алгоритм Дейкстры из каждого источника.</translation>
    </message>
    <message>
        <source>Source, and last vertex</source>
        <translation>Источник и последняя вершина</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Расстояние</translation>
    </message>
    <message>
        <source>Paths between all pairs allow at most %1 vertices, found %2.</source>
        <translation>Для путей между всеми парами число вершин не больше %1, получено %2.</translation>
    </message>
    <message>
        <source>the lengths</source>
        <translation>длины</translation>
    </message>
    <message>
        <source>A path could be %1 long without its decimal point; sums are exact only up to 9e+18.</source>
        <translation>Длина пути без десятичной запятой может достичь %1, а суммы точны только до 9e+18.</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Дуги</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Источники</translation>
    </message>
    <message>
        <source>Sum of distances</source>
        <translation>Сумма расстояний</translation>
    </message>
    <message>
        <source>Expected %1 numbers from 0 to %2: the vertex before each vertex.</source>
        <translation>Ожидаются числа от 0 до %2, всего %1: для каждой вершины предыдущая.</translation>
    </message>
    <message>
        <source>The solution has no path from vertex %1 to vertex %2.</source>
        <translation>В решении нет пути из вершины %1 в вершину %2.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Источник</translation>
    </message>
    <message>
        <source>Before it</source>
        <translation>Предыдущая</translation>
    </message>
    <message>
        <source>Instance seed</source>
        <translation>Номер примера</translation>
    </message>
    <message>
        <source>The same seed gives the same instance.</source>
        <translation>Начальное число датчика случайных чисел. Один и тот же номер даёт один и тот же пример.</translation>
    </message>
    <message>
        <source>The sum of %1 would have more than 15 digits, and could not be exact. Round them to fewer decimals.</source>
        <translation>Если сложить %1, получится больше 15 цифр, и сумма не будет точной. Округлите их до меньшего числа знаков.</translation>
    </message>
    <message>
        <source>the times</source>
        <translation>длительности</translation>
    </message>
    <message>
        <source>The total time and the total weight, each without its decimal point, multiply to %1; sums are exact only up to 9e+18.</source>
        <translation>Произведение суммарной длительности и суммарного веса без десятичных запятых равно %1, а суммы точны только до 9e+18.</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Работы</translation>
    </message>
    <message>
        <source>Total time</source>
        <translation>Общая длительность</translation>
    </message>
    <message>
        <source>Weighted completion time</source>
        <translation>Взвешенное время завершения</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Работа</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Машина</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Начало</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Конец</translation>
    </message>
    <message>
        <source>expected 1 to %1 jobs after the header, found %2.</source>
        <translation>после заголовка ожидаются работы, от 1 до %1; получено %2.</translation>
    </message>
    <message>
        <source>expected both a time and a weight.</source>
        <translation>ожидаются и длительность, и вес.</translation>
    </message>
    <message>
        <source>Two-machine scheduling</source>
        <translation>Расписание на двух машинах</translation>
    </message>
    <message>
        <source>Share jobs between two machines so that the sum of weight times completion time is least.</source>
        <translation>Распределить работы между двумя машинами так, чтобы взвешенная сумма моментов завершения была наименьшей.</translation>
    </message>
    <message>
        <source>The number of jobs.</source>
        <translation>Число работ.</translation>
    </message>
    <message>
        <source>Longest time</source>
        <translation>Наибольшее время</translation>
    </message>
    <message>
        <source>Times are whole numbers from 1 to this.</source>
        <translation>Длительности — целые числа от 1 до этого значения.</translation>
    </message>
    <message>
        <source>Dynamic programming, trimmed as far as it must be to end in seconds.</source>
        <translation>Динамическое программирование, прореженное настолько, чтобы закончиться за секунды.</translation>
    </message>
    <message>
        <source>Table of jobs</source>
        <translation>Таблица работ</translation>
    </message>
    <message>
        <source>Lesser load</source>
        <translation>Меньшая загрузка</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Критерий</translation>
    </message>
    <message>
        <source>Core columns</source>
        <translation>Столбцов в ядре</translation>
    </message>
    <message>
        <source>Lagrangian bound</source>
        <translation>Лагранжева граница</translation>
    </message>
    <message>
        <source>Row weighting on a Lagrangian core</source>
        <translation>Взвешивание строк на лагранжевом ядре</translation>
    </message>
    <message>
        <source>Row-weighting local search on the columns that a Lagrangian relaxation prices best. It stops when its bound, or an enumeration beside it, proves a cover optimal.</source>
        <translation>Локальный поиск с весами строк на столбцах, лучших по оценкам лагранжевой релаксации. Останавливается, когда граница или попутный перебор доказывают оптимальность покрытия.</translation>
    </message>
    <message>
        <source>Walkers</source>
        <translation>Число поисков</translation>
    </message>
    <message>
        <source>The local searches of one run. Each can have a core of the processor to itself.</source>
        <translation>Число локальных поисков в одном запуске. Каждый может занять своё ядро процессора.</translation>
    </message>
    <message>
        <source>Recombination</source>
        <translation>Рекомбинация</translation>
    </message>
    <message>
        <source>How to search among the columns of the best covers so far: those of ten by local search, or those of two exactly.</source>
        <translation>Как искать среди столбцов лучших покрытий: локальным поиском по десяти покрытиям или точно по двум.</translation>
    </message>
    <message>
        <source>By local search</source>
        <translation>Эвристически</translation>
    </message>
    <message>
        <source>Uncovered rows</source>
        <translation>Непокрытые строки</translation>
    </message>
    <message>
        <source>No column covers row %1, so there is no cover.</source>
        <translation>Строку %1 не покрывает ни один столбец, поэтому покрытия нет.</translation>
    </message>
    <message>
        <source>the linear relaxation</source>
        <translation>линейная релаксация</translation>
    </message>
    <message>
        <source>Cover period (γ)</source>
        <translation>Период (γ)</translation>
    </message>
    <message>
        <source>The subgradient steps from one cover to the next.</source>
        <translation>Число субградиентных шагов между построениями покрытия.</translation>
    </message>
    <message>
        <source>Patience (τ)</source>
        <translation>Ожидание (τ)</translation>
    </message>
    <message>
        <source>The Lagrangian heuristic ends once this many steps have closed less than 1% of the gap.</source>
        <translation>Лагранжева эвристика останавливается, когда за это число шагов разрыв между границами сократился менее чем на 1%.</translation>
    </message>
    <message>
        <source>Group testing</source>
        <translation>Групповое тестирование</translation>
    </message>
    <message>
        <source>After an empty subproblem, one LP tests all the zeros before it at once.</source>
        <translation>После несовместной подзадачи одна задача ЛП проверяет сразу все предшествующие нули.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Вкл.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Выкл.</translation>
    </message>
    <message>
        <source>GA runs</source>
        <translation>Запуски ГА</translation>
    </message>
    <message>
        <source>How often the GA is run before the enumeration.</source>
        <translation>Сколько раз ГА запускается перед перебором.</translation>
    </message>
    <message>
        <source>GA iterations</source>
        <translation>Итерации ГА</translation>
    </message>
    <message>
        <source>The length of each run of the GA.</source>
        <translation>Длительность каждого запуска ГА.</translation>
    </message>
    <message>
        <source>Patience in tests</source>
        <translation>Ожидание в тестах</translation>
    </message>
    <message>
        <source>A Lagrangian test of a subproblem gives way to the LP once this many steps have closed less than 1% of the gap.</source>
        <translation>Лагранжев тест подзадачи уступает место ЛП, когда за это число шагов разрыв сократился менее чем на 1%.</translation>
    </message>
    <message>
        <source>Least columns to test</source>
        <translation>Столбцов для теста</translation>
    </message>
    <message>
        <source>Subproblems with fewer columns go straight to the LP.</source>
        <translation>Подзадачи с меньшим числом столбцов сразу передаются решателю ЛП.</translation>
    </message>
    <message>
        <source>Greedy</source>
        <translation>Жадный алгоритм</translation>
    </message>
    <message>
        <source>Takes the column of least cost per uncovered row until all are covered, and drops those that have become redundant.</source>
        <translation>Берёт столбец с наименьшей стоимостью на непокрытую строку, пока не покроет все строки, и отбрасывает столбцы, ставшие избыточными.</translation>
    </message>
    <message>
        <source>Lagrangian heuristic</source>
        <translation>Лагранжева эвристика</translation>
    </message>
    <message>
        <source>Raises a lower bound by subgradient steps, and builds covers from the columns whose reduced cost is zero.</source>
        <translation>Повышает нижнюю границу субградиентными шагами и строит покрытия из столбцов с нулевой относительной оценкой.</translation>
    </message>
    <message>
        <source>L-class enumeration</source>
        <translation>Перебор L-классов</translation>
    </message>
    <message>
        <source>An exact method. It walks through the linear relaxation in lexicographic order, skipping what costs more than the best cover so far.</source>
        <translation>Точный метод. Обходит линейную релаксацию в лексикографическом порядке, пропуская всё, что дороже рекордного покрытия.</translation>
    </message>
    <message>
        <source>Exact hybrid</source>
        <translation>Точный гибридный алгоритм</translation>
    </message>
    <message>
        <source>The Lagrangian heuristic and the GA find a good cover. L-class enumeration then proves it optimal or finds a better one.</source>
        <translation>Лагранжева эвристика и ГА находят хорошее покрытие. Затем перебор L-классов доказывает его оптимальность или находит лучшее.</translation>
    </message>
    <message>
        <source>GLPK&apos;s simplex method does not come to an end.</source>
        <translation>Симплекс-метод GLPK не завершается.</translation>
    </message>
    <message>
        <source>Found by</source>
        <translation>Кем найдено</translation>
    </message>
    <message>
        <source>the greedy heuristic</source>
        <translation>жадная эвристика</translation>
    </message>
    <message>
        <source>the Lagrangian heuristic</source>
        <translation>лагранжева эвристика</translation>
    </message>
    <message>
        <source>the GA</source>
        <translation>ГА</translation>
    </message>
    <message>
        <source>the enumeration</source>
        <translation>перебор</translation>
    </message>
    <message>
        <source>L-classes up to the best cover</source>
        <translation>L-классов до лучшего покрытия</translation>
    </message>
    <message>
        <source>L-classes after it</source>
        <translation>L-классов после него</translation>
    </message>
    <message>
        <source>Subproblems solved by LP</source>
        <translation>Подзадач, решённых через ЛП</translation>
    </message>
    <message>
        <source>Ruled out without LP</source>
        <translation>Отсеяно без ЛП</translation>
    </message>
    <message>
        <source>the number of rows</source>
        <translation>число строк</translation>
    </message>
    <message>
        <source>the number of columns</source>
        <translation>число столбцов</translation>
    </message>
    <message>
        <source>the cost of column %1</source>
        <translation>стоимость столбца %1</translation>
    </message>
    <message>
        <source>a column of row %1</source>
        <translation>столбец строки %1</translation>
    </message>
    <message>
        <source>the number of columns of row %1</source>
        <translation>число столбцов строки %1</translation>
    </message>
    <message>
        <source>no column covers row %1, so there is no cover.</source>
        <translation>строку %1 не покрывает ни один столбец, поэтому покрытия нет.</translation>
    </message>
    <message>
        <source>row %1, the last</source>
        <translation>последняя строка, %1</translation>
    </message>
    <message>
        <source>the number of rows of column %1</source>
        <translation>число строк столбца %1</translation>
    </message>
    <message>
        <source>a row of column %1</source>
        <translation>строка столбца %1</translation>
    </message>
    <message>
        <source>column %1, the last</source>
        <translation>последний столбец, %1</translation>
    </message>
    <message>
        <source>expected three different columns in row %1.</source>
        <translation>в строке %1 ожидаются три различных столбца.</translation>
    </message>
    <message>
        <source>OR-Library set cover, by rows</source>
        <translation>Покрытие OR-Library, по строкам</translation>
    </message>
    <message>
        <source>OR-Library set cover, by columns</source>
        <translation>Покрытие OR-Library, по столбцам</translation>
    </message>
    <message>
        <source>Steiner triples</source>
        <translation>Тройки Штейнера</translation>
    </message>
    <message>
        <source>density: this would give %1 non-zeros; the limit is %2.</source>
        <translation>density: число ненулевых элементов составит %1 при пределе %2.</translation>
    </message>
    <message>
        <source>a power of 3, such as 27, 81 or 243</source>
        <translation>степень тройки, например 27, 81 или 243</translation>
    </message>
    <message>
        <source>d: with r = %1 a cover needs at least %2 elements, found %3.</source>
        <translation>d: при r = %1 для покрытия число элементов должно быть не меньше %2, получено %3.</translation>
    </message>
    <message>
        <source>The number of elements to cover.</source>
        <translation>Число покрываемых элементов.</translation>
    </message>
    <message>
        <source>The number of sets to choose from.</source>
        <translation>Число множеств, из которых выбирают.</translation>
    </message>
    <message>
        <source>The share of ones in the matrix. It is raised if it leaves a column without a row or a row without two columns.</source>
        <translation>Доля единиц в матрице. Она повышается, если остаётся пустой столбец или строка менее чем с двумя столбцами.</translation>
    </message>
    <message>
        <source>Greatest cost</source>
        <translation>Наибольшая стоимость</translation>
    </message>
    <message>
        <source>Costs are whole numbers from 1 to this.</source>
        <translation>Стоимости — целые числа от 1 до этого значения.</translation>
    </message>
    <message>
        <source>Random set cover</source>
        <translation>Случайное покрытие</translation>
    </message>
    <message>
        <source>A set cover with a random matrix and costs, in the style of OR-Library.</source>
        <translation>Задача о наименьшем покрытии со случайными матрицей и стоимостями, как в OR-Library.</translation>
    </message>
    <message>
        <source>Steiner triple cover</source>
        <translation>Покрытие троек Штейнера</translation>
    </message>
    <message>
        <source>Choose the fewest points that meet every triple of a Steiner system.</source>
        <translation>Выбрать наименьшее число точек, задевающих каждую тройку системы Штейнера.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>The number of points, a power of 3.</source>
        <translation>Число точек, степень тройки.</translation>
    </message>
    <message>
        <source>Erdős colouring cover</source>
        <translation>Задача Эрдёша о раскраске</translation>
    </message>
    <message>
        <source>Choose the fewest r-element subsets of d elements so that every two-colouring leaves one of them in a single colour.</source>
        <translation>Выбрать наименьшее число r-элементных подмножеств d элементов так, чтобы при любой раскраске в два цвета одно из них было одноцветным.</translation>
    </message>
    <message>
        <source>Elements (d)</source>
        <translation>Элементы (d)</translation>
    </message>
    <message>
        <source>The number of elements to colour, at least 2r − 1.</source>
        <translation>Число раскрашиваемых элементов, не меньше 2r − 1.</translation>
    </message>
    <message>
        <source>Subset size (r)</source>
        <translation>Подмножество (r)</translation>
    </message>
    <message>
        <source>The number of elements in a subset.</source>
        <translation>Число элементов в подмножестве.</translation>
    </message>
    <message>
        <source>Core size (α)</source>
        <translation>Размер ядра (α)</translation>
    </message>
    <message>
        <source>Only columns that are among the α cheapest of some row are used. &quot;auto&quot; is 10, or all columns if their costs are equal.</source>
        <translation>Используются только столбцы, входящие в α самых дешёвых для какой-либо строки. &quot;auto&quot; означает 10, а при равных стоимостях — все столбцы.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Автоматически</translation>
    </message>
    <message>
        <source>crossover: permuted-uniform needs encoding=binary.</source>
        <translation>crossover: для permuted-uniform нужно encoding=binary.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Корректировка</translation>
    </message>
    <message>
        <source>How a child loses its redundant columns: dearest first, or by the better of two greedy heuristics.</source>
        <translation>Как из потомка удаляются избыточные столбцы: начиная с дорогих или по лучшей из двух жадных эвристик.</translation>
    </message>
    <message>
        <source>Dearest first</source>
        <translation>Сначала дорогие</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>By rows, each gene names the column that covers its row. In binary, each bit chooses a column, and every uncovered row costs more than all columns together.</source>
        <translation>В недвоичной кодировке ген указывает столбец, покрывающий его строку. В двоичной бит выбирает столбец, а каждая непокрытая строка дороже всех столбцов вместе.</translation>
    </message>
    <message>
        <source>By rows</source>
        <translation>Недвоичная</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Двоичная</translation>
    </message>
    <message>
        <source>Integral LP crossovers</source>
        <translation>Целочисленных ЛП-кроссинговеров</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Равномерный</translation>
    </message>
    <message>
        <source>LP, weakened</source>
        <translation>ЛП, ослабленный</translation>
    </message>
    <message>
        <source>LP, strict</source>
        <translation>ЛП, строгий</translation>
    </message>
    <message>
        <source>LP crossover seeks the cheapest cover among both parents&apos; columns by linear programming. Its strict form keeps every column that the parents share.</source>
        <translation>ЛП-кроссинговер с помощью линейного программирования ищет самое дешёвое покрытие среди столбцов обоих родителей. Строгий вариант сохраняет все их общие столбцы.</translation>
    </message>
    <message>
        <source>LP row limit</source>
        <translation>Предел строк ЛП</translation>
    </message>
    <message>
        <source>LP crossover copies a parent if more rows than this are left to cover.</source>
        <translation>ЛП-кроссинговер копирует родителя, если число непокрытых строк больше этого значения.</translation>
    </message>
    <message>
        <source>LP iteration limit</source>
        <translation>Предел итераций ЛП</translation>
    </message>
    <message>
        <source>LP crossover copies a parent if the simplex method needs more iterations than this.</source>
        <translation>ЛП-кроссинговер копирует родителя, если число итераций симплекс-метода превышает это значение.</translation>
    </message>
    <message>
        <source>Mutation rate</source>
        <translation>Вероятность мутации</translation>
    </message>
    <message>
        <source>The chance that a row is given a column anew, cheap ones being likelier. n is the number of rows.</source>
        <translation>Вероятность заново назначить строке столбец; дешёвые выбираются чаще. n — число строк.</translation>
    </message>
    <message>
        <source>GA with LP crossover</source>
        <translation>ГА с ЛП-кроссинговером</translation>
    </message>
    <message>
        <source>A steady-state GA in which each row names the column that covers it. Children come from linear programming on their parents&apos; columns, and are repaired greedily.</source>
        <translation>Стационарный ГА, в котором каждая строка указывает покрывающий её столбец. Потомки строятся линейным программированием на столбцах родителей и жадно корректируются.</translation>
    </message>
    <message>
        <source>Set cover</source>
        <translation>Задача о наименьшем покрытии</translation>
    </message>
    <message>
        <source>Choose columns of least total cost so that every row is covered.</source>
        <translation>Выбрать столбцы наименьшей суммарной стоимости, покрывающие каждую строку.</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Наименьшая стоимость</translation>
    </message>
    <message>
        <source>Row %1 is not covered.</source>
        <translation>Строка %1 не покрыта.</translation>
    </message>
    <message>
        <source>The rows that the column covers</source>
        <translation>Число строк, которые покрывает столбец</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>Только он</translation>
    </message>
    <message>
        <source>The rows that no other chosen column covers</source>
        <translation>Число строк, которые не покрыты другими выбранными столбцами</translation>
    </message>
    <message>
        <source>column %1 lists row %2 twice.</source>
        <translation>в столбце %1 строка %2 указана дважды.</translation>
    </message>
    <message>
        <source>Columns %1 and %2 share row %3.</source>
        <translation>У столбцов %1 и %2 общая строка %3.</translation>
    </message>
    <message>
        <source>OR-Library sets, by columns</source>
        <translation>Множества OR-Library, по столбцам</translation>
    </message>
    <message>
        <source>The columns are the parts of several random partitions of the rows.</source>
        <translation>Столбцы — это части нескольких случайных разбиений строк.</translation>
    </message>
    <message>
        <source>The number of rows.</source>
        <translation>Число строк.</translation>
    </message>
    <message>
        <source>Partitions</source>
        <translation>Разбиения</translation>
    </message>
    <message>
        <source>How many partitions the columns come from.</source>
        <translation>Из скольких разбиений берутся столбцы.</translation>
    </message>
    <message>
        <source>Largest column</source>
        <translation>Размер столбца</translation>
    </message>
    <message>
        <source>The most rows that a column has.</source>
        <translation>Наибольшее число строк в столбце.</translation>
    </message>
    <message>
        <source>expected rows after the header.</source>
        <translation>после заголовка ожидаются строки.</translation>
    </message>
    <message>
        <source>this looks like a row of totals. Remove it.</source>
        <translation>похоже, это строка итогов. Удалите её.</translation>
    </message>
    <message>
        <source>Local moves</source>
        <translation>Локальные шаги</translation>
    </message>
    <message>
        <source>How often a decoded plan has the routes between two suppliers and two consumers solved exactly.</source>
        <translation>Сколько раз в декодированном плане точно решается подзадача для двух поставщиков и двух потребителей.</translation>
    </message>
    <message>
        <source>Serves the consumers in turn by the shipments that are cheapest per unit. With one consumer it costs at most twice the optimum.</source>
        <translation>Обслуживает потребителей по очереди поставками с наименьшей удельной стоимостью. При одном потребителе стоимость превышает оптимальную не более чем вдвое.</translation>
    </message>
    <message>
        <source>GA with greedy decoder</source>
        <translation>ГА с жадным декодером</translation>
    </message>
    <message>
        <source>A steady-state GA on the order in which the greedy heuristic serves the consumers, with a short local search on each plan.</source>
        <translation>Стационарный ГА, который ищет порядок обслуживания потребителей жадной эвристикой. Каждый план улучшается коротким локальным поиском.</translation>
    </message>
    <message>
        <source>The number of individuals.</source>
        <translation>Численность популяции.</translation>
    </message>
    <message>
        <source>A parent is the fittest of this many individuals. A child replaces the least fit of another group of the same size.</source>
        <translation>Число особей в турнире. Родителем становится лучшая из них, а потомок заменяет худшую в таком же турнире.</translation>
    </message>
    <message>
        <source>Crossover rate</source>
        <translation>Вероятность кроссинговера</translation>
    </message>
    <message>
        <source>The chance that a pair is crossed by PMX.</source>
        <translation>Вероятность применить к паре кроссинговер PMX.</translation>
    </message>
    <message>
        <source>The chance that two consumers change places.</source>
        <translation>Вероятность того, что два потребителя поменяются местами.</translation>
    </message>
    <message>
        <source>Simulated annealing by pivots on the transport tree. On a small instance GLPK then proves the result.</source>
        <translation>Имитация отжига с заменами в базисном дереве транспортной задачи. На малом примере GLPK затем доказывает оптимальность.</translation>
    </message>
    <message>
        <source>Annealing by pivots</source>
        <translation>Отжиг на базисном дереве</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>Поставщики</translation>
    </message>
    <message>
        <source>Consumers</source>
        <translation>Потребители</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Направления</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Запас</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Спрос</translation>
    </message>
    <message>
        <source>a supplier</source>
        <translation>поставщик</translation>
    </message>
    <message>
        <source>a consumer</source>
        <translation>потребитель</translation>
    </message>
    <message>
        <source>There is no route from supplier %1 to consumer %2.</source>
        <translation>Направления от поставщика %1 к потребителю %2 нет.</translation>
    </message>
    <message>
        <source>The shipment from supplier %1 to consumer %2 is negative.</source>
        <translation>Поставка от поставщика %1 потребителю %2 отрицательна.</translation>
    </message>
    <message>
        <source>The shipment from supplier %1 to consumer %2 is listed twice.</source>
        <translation>Поставка от поставщика %1 потребителю %2 указана дважды.</translation>
    </message>
    <message>
        <source>The shipment from supplier %1 to consumer %2 is below its lot, %3.</source>
        <translation>Поставка от поставщика %1 потребителю %2 меньше минимальной партии, %3.</translation>
    </message>
    <message>
        <source>Consumer %1 gets %2 and needs %3.</source>
        <translation>Потребитель %1 получает %2, а нужно %3.</translation>
    </message>
    <message>
        <source>Supplier %1 sends %2 and has %3.</source>
        <translation>Поставщик %1 отправляет %2, а имеет %3.</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Поставщик</translation>
    </message>
    <message>
        <source>Consumer</source>
        <translation>Потребитель</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Объём</translation>
    </message>
    <message>
        <source>unmet</source>
        <translation>не покрыто</translation>
    </message>
    <message>
        <source>No plan exists: some consumers together need more than the suppliers with routes to them hold.</source>
        <translation>Плана не существует: нескольким потребителям вместе нужно больше, чем есть у связанных с ними поставщиков.</translation>
    </message>
    <message>
        <source>the number of suppliers</source>
        <translation>число поставщиков</translation>
    </message>
    <message>
        <source>the number of consumers</source>
        <translation>число потребителей</translation>
    </message>
    <message>
        <source>the stock of supplier %1</source>
        <translation>запас поставщика %1</translation>
    </message>
    <message>
        <source>the demand of consumer %1</source>
        <translation>спрос потребителя %1</translation>
    </message>
    <message>
        <source>the unit cost from supplier %1 to consumer %2</source>
        <translation>цена единицы от поставщика %1 потребителю %2</translation>
    </message>
    <message>
        <source>the fixed cost from supplier %1 to consumer %2</source>
        <translation>фиксированная доплата от поставщика %1 потребителю %2</translation>
    </message>
    <message>
        <source>the last fixed cost</source>
        <translation>последняя фиксированная доплата</translation>
    </message>
    <message>
        <source>this row gives a %1, but no name for it.</source>
        <translation>в этой строке заполнен столбец %1, но не указано имя.</translation>
    </message>
    <message>
        <source>an earlier row gives %1 the %2 %3, and this one %4.</source>
        <translation>для %1 в столбце %2 выше указано %3, а здесь %4.</translation>
    </message>
    <message>
        <source>no row gives the %1 of %2.</source>
        <translation>ни в одной строке не заполнен столбец %1 для %2.</translation>
    </message>
    <message>
        <source>a row with a cost or a lot needs both a supplier and a consumer.</source>
        <translation>в строке со стоимостью или минимальной партией нужны и поставщик, и потребитель.</translation>
    </message>
    <message>
        <source>an earlier row has this route already.</source>
        <translation>это направление уже указано выше.</translation>
    </message>
    <message>
        <source>expected a fixed or a unit cost. Write 0 for a free route, and leave out the row where there is no route.</source>
        <translation>ожидается фиксированная доплата или цена единицы. Для бесплатного направления пишите 0, а если направления нет, уберите строку.</translation>
    </message>
    <message>
        <source>expected at least one row with both a supplier and a consumer.</source>
        <translation>ожидается хотя бы одна строка с поставщиком и потребителем.</translation>
    </message>
    <message>
        <source>Fixed-charge transportation</source>
        <translation>Транспортная задача с фиксированными доплатами</translation>
    </message>
    <message>
        <source>Table of routes</source>
        <translation>Таблица направлений</translation>
    </message>
    <message>
        <source>edges: the complement allows at most 2,000 vertices, found %1.</source>
        <translation>edges: для дополнения допускается не более 2000 вершин, получено %1.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Серия</translation>
    </message>
    <message>
        <source>In S lots are small and plans are easy to find. In P a lot is about half a demand, and any plan is hard to find.</source>
        <translation>В серии S минимальные партии малы, и план найти легко. В серии P они составляют около половины спроса, и трудно найти хоть какой-то план.</translation>
    </message>
    <message>
        <source>S, small lots</source>
        <translation>S, малые партии</translation>
    </message>
    <message>
        <source>P, large lots</source>
        <translation>P, крупные партии</translation>
    </message>
    <message>
        <source>The number of suppliers. The published series have 50.</source>
        <translation>Число поставщиков. В опубликованных сериях их 50.</translation>
    </message>
    <message>
        <source>The number of consumers. The published series have 50.</source>
        <translation>Число потребителей. В опубликованных сериях их 50.</translation>
    </message>
    <message>
        <source>Cost exponent</source>
        <translation>Показатель степени</translation>
    </message>
    <message>
        <source>The amount is raised to this power before it is priced. Below 1, costs are concave.</source>
        <translation>Объём возводится в эту степень перед умножением на цену. При значении меньше 1 стоимость вогнута.</translation>
    </message>
    <message>
        <source>Graph file</source>
        <translation>Файл графа</translation>
    </message>
    <message>
        <source>A DIMACS graph, in place of a random one.</source>
        <translation>Граф DIMACS вместо случайного.</translation>
    </message>
    <message>
        <source>The complement suits a file that was made for cliques.</source>
        <translation>Дополнение подходит для файла, составленного для задачи о клике.</translation>
    </message>
    <message>
        <source>As given</source>
        <translation>Как заданы</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Дополнение</translation>
    </message>
    <message>
        <source>Meet the demands at least cost, with a fixed charge and a minimum lot on each route.</source>
        <translation>Покрыть спрос с наименьшими затратами, если у каждого направления есть фиксированная доплата и минимальная партия.</translation>
    </message>
    <message>
        <source>Supply from a graph</source>
        <translation>Поставки по графу</translation>
    </message>
    <message>
        <source>The least cost is the size of the smallest vertex cover. The vertices that pay nothing are a largest independent set.</source>
        <translation>Наименьшая стоимость равна мощности наименьшего вершинного покрытия. Вершины без затрат образуют наибольшее независимое множество.</translation>
    </message>
    <message>
        <source>Concave costs have no linear model. Use auto, greedy or ga-decoder.</source>
        <translation>Для вогнутой стоимости нет линейной модели. Используйте auto, greedy или ga-decoder.</translation>
    </message>
    <message>
        <source>the stocks, demands and lots</source>
        <translation>запасы, спрос и минимальные партии</translation>
    </message>
    <message>
        <source>The total demand, %1, is above the total stock, %2.</source>
        <translation>Суммарный спрос, %1, больше суммарного запаса, %2.</translation>
    </message>
    <message>
        <source>Consumer %1 needs %2, but the suppliers that have a route to it, and stock for its lot, hold only %3.</source>
        <translation>Потребителю %1 нужно %2, а у связанных с ним поставщиков, которым хватает на минимальную партию, есть только %3.</translation>
    </message>
    <message>
        <source>expected from 3 to %1 cities, found %2.</source>
        <translation>ожидаются города, от 3 до %1; получено %2.</translation>
    </message>
    <message>
        <source>expected a header, or a first column that numbers the cities.</source>
        <translation>ожидается заголовок или первый столбец с номерами городов.</translation>
    </message>
    <message>
        <source>Table of cities</source>
        <translation>Таблица городов</translation>
    </message>
    <message>
        <source>Table of latitudes and longitudes</source>
        <translation>Таблица широт и долгот</translation>
    </message>
    <message>
        <source>Table of cities, with distances rounded as in TSPLIB</source>
        <translation>Таблица городов, с округлением расстояний как в TSPLIB</translation>
    </message>
    <message>
        <source>the distances</source>
        <translation>расстояния</translation>
    </message>
    <message>
        <source>Last city, and cities visited</source>
        <translation>Последний город и пройденные города</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длина</translation>
    </message>
    <message>
        <source>Cities</source>
        <translation>Города</translation>
    </message>
    <message>
        <source>City %1 is not visited.</source>
        <translation>Город %1 не посещён.</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Город</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>To next</source>
        <translation>До следующего</translation>
    </message>
    <message>
        <source>partition crossover</source>
        <translation>кроссинговер по компонентам</translation>
    </message>
    <message>
        <source>a search of the contracted graph</source>
        <translation>перебор в стянутом графе</translation>
    </message>
    <message>
        <source>n: asymmetric distances allow at most %1 cities.</source>
        <translation>n: при несимметричных расстояниях число городов не больше %1.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Порядковый</translation>
    </message>
    <message>
        <source>PMX</source>
        <translation>PMX</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>По компонентам</translation>
    </message>
    <message>
        <source>Partition takes each component of the parents&apos; difference whole from the parent where it is shorter.</source>
        <translation>Кроссинговер по компонентам берёт каждую компоненту разности родителей целиком у того родителя, у которого она короче.</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Расстояния</translation>
    </message>
    <message>
        <source>An asymmetric distance is up to 1.5 times the straight line.</source>
        <translation>Несимметричные расстояния превышают расстояние по прямой не более чем в полтора раза.</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>Симметричные</translation>
    </message>
    <message>
        <source>Asymmetric</source>
        <translation>Несимметричные</translation>
    </message>
    <message>
        <source>The cities lie in a square of side 10,000.</source>
        <translation>Города лежат в квадрате со стороной 10 000.</translation>
    </message>
    <message>
        <source>The number of cities.</source>
        <translation>Число городов.</translation>
    </message>
    <message>
        <source>TSPLIB</source>
        <translation>TSPLIB</translation>
    </message>
    <message>
        <source>Travelling salesman</source>
        <translation>Задача коммивояжёра</translation>
    </message>
    <message>
        <source>Find the shortest round trip through all cities.</source>
        <translation>Найти кратчайший замкнутый маршрут через все города.</translation>
    </message>
    <message>
        <source>Hamiltonian path</source>
        <translation>Гамильтонов путь</translation>
    </message>
    <message>
        <source>Find the shortest path through all cities, between any two ends.</source>
        <translation>Найти кратчайший путь через все города с любыми концами.</translation>
    </message>
    <message>
        <source>expected %1 before the end.</source>
        <translation>до конца файла ожидается %1.</translation>
    </message>
    <message>
        <source>a TSPLIB keyword</source>
        <translation>ключевое слово TSPLIB</translation>
    </message>
    <message>
        <source>%1 %2 is not supported. Supported: %3.</source>
        <translation>%1 %2 не поддерживается. Поддерживаются: %3.</translation>
    </message>
    <message>
        <source>expected one DIMENSION from 3 to %1, found %2.</source>
        <translation>ожидается одно значение DIMENSION от 3 до %1, получено %2.</translation>
    </message>
    <message>
        <source>the section</source>
        <translation>раздел</translation>
    </message>
    <message>
        <source>city %1 is listed twice.</source>
        <translation>город %1 указан дважды.</translation>
    </message>
    <message>
        <source>a coordinate of city %1</source>
        <translation>координата города %1</translation>
    </message>
    <message>
        <source>a matrix may have at most %1 cities.</source>
        <translation>число городов в матрице не может превышать %1.</translation>
    </message>
    <message>
        <source>the distance from %1 to %2</source>
        <translation>расстояние от %1 до %2</translation>
    </message>
    <message>
        <source>Permuted uniform</source>
        <translation>С перестановкой</translation>
    </message>
    <message>
        <source>Permuted uniform shuffles one parent&apos;s genes first, and gives one child.</source>
        <translation>Равномерный кроссинговер с перестановкой сначала перемешивает гены одного родителя и даёт одного потомка.</translation>
    </message>
    <message>
        <source>Derive from</source>
        <translation>Производная от</translation>
    </message>
    <message>
        <source>With a crossover, a mutant is the best of the parent and the mutated children of two copies of it: the mutation derived from a GA&apos;s reproduction operator.</source>
        <translation>Если задан кроссинговер, мутант — лучший из родителя и мутировавших потомков двух его копий: это мутация, производная от оператора воспроизведения ГА.</translation>
    </message>
    <message>
        <source>Run until</source>
        <translation>Работать до</translation>
    </message>
    <message>
        <source>A run can also end once its fittest individual is a local optimum.</source>
        <translation>Запуск может заканчиваться и тогда, когда его лучшая особь — локальный оптимум.</translation>
    </message>
    <message>
        <source>A limit</source>
        <translation>Предела</translation>
    </message>
    <message>
        <source>A local optimum</source>
        <translation>Локального оптимума</translation>
    </message>
    <message>
        <source>crossover: the theory does not cover optimal recombination. Choose another crossover.</source>
        <translation>crossover: теория не охватывает оптимальную рекомбинацию. Выберите другой кроссинговер.</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Начать с</translation>
    </message>
    <message>
        <source>The genotypes that a run begins with.</source>
        <translation>Генотипы, с которых начинается запуск.</translation>
    </message>
    <message>
        <source>Random bits</source>
        <translation>Случайных битов</translation>
    </message>
    <message>
        <source>All zeros</source>
        <translation>Нулей</translation>
    </message>
    <message>
        <source>%1: this describes %2 levels, but the experiment records %3. List %2 thresholds in the setting levels.</source>
        <translation>%1: число описанных здесь уровней равно %2, а эксперимент записывает %3. Перечислите в параметре levels пороги, всего %2.</translation>
    </message>
    <message>
        <source>Bounds from</source>
        <translation>Источник оценок</translation>
    </message>
    <message>
        <source>Where the matrices behind the level bounds come from. Automatic takes a closed form if there is one, and otherwise enumerates all genotypes of up to %1 bits.</source>
        <translation>Откуда берутся матрицы для оценок уровней. Автоматически берётся явная формула, если она есть, а иначе перебираются все генотипы длины до %1.</translation>
    </message>
    <message>
        <source>Enumeration</source>
        <translation>Полный перебор</translation>
    </message>
    <message>
        <source>A CSV file</source>
        <translation>Файл CSV</translation>
    </message>
    <message>
        <source>Block chances</source>
        <translation>Вероятности блоков</translation>
    </message>
    <message>
        <source>No bounds</source>
        <translation>Без оценок</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Матрицы</translation>
    </message>
    <message>
        <source>Blocks (d)</source>
        <translation>Блоки (d)</translation>
    </message>
    <message>
        <source>The number of blocks. Level j is taken to mean j good blocks, so this is the number of levels.</source>
        <translation>Число блоков. Уровень j означает j хороших блоков, так что это и число уровней.</translation>
    </message>
    <message>
        <source>Stays good (r)</source>
        <translation>Сохранение (r)</translation>
    </message>
    <message>
        <source>The chance that mutation leaves a good block good.</source>
        <translation>Вероятность того, что хороший блок после мутации останется хорошим.</translation>
    </message>
    <message>
        <source>Turns good (r̃)</source>
        <translation>Исправление (r̃)</translation>
    </message>
    <message>
        <source>The chance that mutation makes a bad block good.</source>
        <translation>Вероятность того, что плохой блок после мутации станет хорошим.</translation>
    </message>
    <message>
        <source>bounds: enumeration takes at most %1 bits, and this instance has %2.</source>
        <translation>bounds: перебор возможен при длине до %1, а у этого примера она равна %2.</translation>
    </message>
    <message>
        <source>matrices: expected the path of a CSV file.</source>
        <translation>matrices: ожидается путь к файлу CSV.</translation>
    </message>
    <message>
        <source>No bounds were asked for.</source>
        <translation>Оценки не запрошены.</translation>
    </message>
    <message>
        <source>The matrices are exact, from all %1 genotypes.</source>
        <translation>Матрицы точны: перебраны все генотипы (%1).</translation>
    </message>
    <message>
        <source>No bounds: this instance has %1 bits, and exact ones can be computed for at most %2.</source>
        <translation>Оценок нет: длина генотипа равна %1, а точные оценки вычисляются при длине до %2.</translation>
    </message>
    <message>
        <source>No bounds: they are computed for at most %1 levels.</source>
        <translation>Оценок нет: они вычисляются при числе уровней до %1.</translation>
    </message>
    <message>
        <source>The matrices come from %1, and the bounds are only as true as they are.</source>
        <translation>Матрицы взяты из %1, и оценки верны лишь настолько, насколько верны они.</translation>
    </message>
    <message>
        <source>The matrices come from your block chances, and the bounds are only as true as those are.</source>
        <translation>Матрицы построены по вашим вероятностям для блоков, и оценки верны лишь настолько, насколько верны они.</translation>
    </message>
    <message>
        <source>No bounds: they hold only without crossover.</source>
        <translation>Оценок нет: они верны только без кроссинговера.</translation>
    </message>
    <message>
        <source>Here a fitter parent can have worse chances, so the matrices were made monotone. The bounds hold, but are loose.</source>
        <translation>Здесь у лучшего родителя шансы бывают хуже, поэтому матрицы приведены к монотонным. Оценки верны, но грубы.</translation>
    </message>
    <message>
        <source>The expected share stays above the lower bound. The closed form gives no upper bound here.</source>
        <translation>Ожидаемая доля остаётся выше нижней оценки. Верхней оценки явная формула здесь не даёт.</translation>
    </message>
    <message>
        <source>The expected share lies between the bounds. They are not tight, as genotypes of one level differ in their chances.</source>
        <translation>Ожидаемая доля лежит между оценками. Оценки не точны, так как у генотипов одного уровня шансы различны.</translation>
    </message>
    <message>
        <source>With a tournament or a population of 1 nothing is selected, and the expected share equals the lower bound.</source>
        <translation>Если размер турнира или численность популяции равны 1, селекции нет, и ожидаемая доля равна нижней оценке.</translation>
    </message>
    <message>
        <source>The expected share lies between the bounds: on the lower one for a population of 1, and nearer the upper one as the population grows.</source>
        <translation>Ожидаемая доля лежит между оценками: при одной особи — на нижней, а с ростом популяции всё ближе к верхней.</translation>
    </message>
    <message>
        <source>Infinite population</source>
        <translation>Бесконечная популяция</translation>
    </message>
    <message>
        <source>The matrices come from a closed form.</source>
        <translation>Матрицы получены по явной формуле.</translation>
    </message>
    <message>
        <source>Mutation chance</source>
        <translation>Вероятность мутации</translation>
    </message>
    <message>
        <source>The chance that a child is mutated.</source>
        <translation>Вероятность того, что потомок мутирует.</translation>
    </message>
    <message>
        <source>Mutation moves</source>
        <translation>Шаги мутации</translation>
    </message>
    <message>
        <source>The number of random moves in a mutation. Each keeps the solution feasible.</source>
        <translation>Число случайных шагов в мутации. Каждый сохраняет допустимость решения.</translation>
    </message>
    <message>
        <source>Improve children</source>
        <translation>Улучшать потомков</translation>
    </message>
    <message>
        <source>Whether each individual descends to a local optimum before it is evaluated.</source>
        <translation>Доводится ли каждая особь до локального оптимума перед вычислением приспособленности.</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Local search</source>
        <translation>Локальный поиск</translation>
    </message>
    <message>
        <source>Each iteration descends to a local optimum, from a mutant of the last one or from a new solution.</source>
        <translation>Каждая итерация — спуск к локальному оптимуму из мутанта предыдущего оптимума или из нового решения.</translation>
    </message>
    <message>
        <source>Kick moves</source>
        <translation>Шаги встряски</translation>
    </message>
    <message>
        <source>The random moves between descents; a result that is worse is dropped. With 0, each descent starts afresh.</source>
        <translation>Число случайных шагов между спусками; худший результат отбрасывается. При 0 каждый спуск начинается заново.</translation>
    </message>
    <message>
        <source>Descent</source>
        <translation>Спуск</translation>
    </message>
    <message>
        <source>A small population improved by %1, with optimal recombination.</source>
        <translation>Малая популяция с оптимальной рекомбинацией; метод улучшения: %1.</translation>
    </message>
    <message>
        <source>Optimal recombination with %1</source>
        <translation>Оптимальная рекомбинация и %1</translation>
    </message>
    <message>
        <source>The table would have more than 1e+300 states. %1</source>
        <translation>В таблице было бы больше 1e+300 состояний. %1</translation>
    </message>
    <message>
        <source>The table could have %1 states and need %2 GiB; the limit is %3 GiB. %4</source>
        <translation>Число состояний в таблице может достичь %1, а память — %2 ГиБ при пределе %3 ГиБ. %4</translation>
    </message>
    <message>
        <source>The table could have %1 states and take %2 transitions; the limit is %3. %4</source>
        <translation>Число состояний в таблице может достичь %1, а число переходов — %2 при пределе %3. %4</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Стадия</translation>
    </message>
    <message>
        <source>Dynamic programming</source>
        <translation>Динамическое программирование</translation>
    </message>
    <message>
        <source>An exact method. It extends every partial solution stage by stage, and drops those that are dominated.</source>
        <translation>Точный метод. Стадия за стадией продолжает каждое частичное решение и отбрасывает доминируемые.</translation>
    </message>
    <message>
        <source>Use %1 instead.</source>
        <translation>Используйте %1.</translation>
    </message>
    <message>
        <source>DP as evolution</source>
        <translation>ДП как эволюция</translation>
    </message>
    <message>
        <source>The individuals are the states of dynamic programming. A mutation extends a random one by a random transition. It ends with the same table.</source>
        <translation>Особи — это состояния динамического программирования. Мутация продолжает случайное состояние случайным переходом. В итоге получается та же таблица.</translation>
    </message>
    <message>
        <source>Use %1 instead, or dp, which needs less memory.</source>
        <translation>Используйте %1 или dp, которому нужно меньше памяти.</translation>
    </message>
    <message>
        <source>The result is within a factor of 1 + ε of the optimum.</source>
        <translation>Результат отличается от оптимума не более чем в 1 + ε раз.</translation>
    </message>
    <message>
        <source>Trimmed DP (FPTAS)</source>
        <translation>ДП с прореживанием (FPTAS)</translation>
    </message>
    <message>
        <source>Dynamic programming that keeps one of each group of similar states, and stays within 1 + ε of the optimum.</source>
        <translation>Динамическое программирование, которое хранит по одному из каждой группы близких состояний и даёт результат хуже оптимума не более чем в 1 + ε раз.</translation>
    </message>
    <message>
        <source>Trimmed DP as evolution (FPRAS)</source>
        <translation>Эволюция с прореживанием (FPRAS)</translation>
    </message>
    <message>
        <source>DP as evolution, keeping one of each group of similar states. Once no mutation can change its population, it is within 1 + ε of the optimum.</source>
        <translation>ДП как эволюция, где хранится по одному из каждой группы близких состояний. Когда мутации уже не меняют популяцию, результат хуже оптимума не более чем в 1 + ε раз.</translation>
    </message>
    <message>
        <source>Trimmed DP with ε = %1</source>
        <translation>ДП с прореживанием, ε = %1</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Состояния</translation>
    </message>
    <message>
        <source>Settled stages</source>
        <translation>Готовые стадии</translation>
    </message>
    <message>
        <source>Transitions that DP needs</source>
        <translation>Переходов в ДП</translation>
    </message>
    <message>
        <source>Bound on the mean iterations</source>
        <translation>Оценка среднего числа итераций</translation>
    </message>
    <message>
        <source>Stopping time in theory</source>
        <translation>Теоретический момент остановки</translation>
    </message>
    <message>
        <source>The history of the population has outgrown 2 GiB. Use dp or fptas.</source>
        <translation>История популяции превысила 2 ГиБ. Используйте dp или fptas.</translation>
    </message>
    <message>
        <source>Internal error: no transition leads to a state of the table.</source>
        <translation>Внутренняя ошибка: к состоянию таблицы не ведёт ни один переход.</translation>
    </message>
    <message>
        <source>Widest stage</source>
        <translation>Самая широкая стадия</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Таблица</translation>
    </message>
    <message>
        <source>unfinished, so the solution is only a first guess</source>
        <translation>не завершена, поэтому решение лишь предварительное</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>полная</translation>
    </message>
    <message>
        <source>elitism: expected fewer than the population of %1, found %2.</source>
        <translation>elitism: ожидается меньше численности популяции %1, получено %2.</translation>
    </message>
    <message>
        <source>No bounds: they are computed for genotypes of bits only.</source>
        <translation>Оценок нет: они вычисляются только для битовых генотипов.</translation>
    </message>
    <message>
        <source>offspring: when parents do not survive, at least %1 are needed, found %2.</source>
        <translation>offspring: если родители не выживают, нужно не меньше %1, получено %2.</translation>
    </message>
    <message>
        <source>(%1+%2)-ES</source>
        <translation>(%1+%2)-ES</translation>
    </message>
    <message>
        <source>(%1,%2)-ES</source>
        <translation>(%1,%2)-ES</translation>
    </message>
    <message>
        <source>Elite</source>
        <translation>Элита</translation>
    </message>
    <message>
        <source>How many of the fittest individuals pass unchanged into the next generation.</source>
        <translation>Сколько лучших особей переходит в следующее поколение без изменений.</translation>
    </message>
    <message>
        <source>Generational GA</source>
        <translation>ГА с полной заменой популяции</translation>
    </message>
    <message>
        <source>Each generation replaces the whole population by mutated children of selected parents.</source>
        <translation>В каждом поколении вся популяция заменяется мутировавшими потомками отобранных родителей.</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>Поколение</translation>
    </message>
    <message>
        <source>Steady-state GA</source>
        <translation>Стационарный ГА</translation>
    </message>
    <message>
        <source>At each iteration the children of one pair replace the least fit individuals.</source>
        <translation>На каждой итерации потомки одной пары заменяют наименее приспособленных особей.</translation>
    </message>
    <message>
        <source>Parents (μ)</source>
        <translation>Родители (μ)</translation>
    </message>
    <message>
        <source>The number of individuals that survive each iteration.</source>
        <translation>Число особей, выживающих на каждой итерации.</translation>
    </message>
    <message>
        <source>Offspring (λ)</source>
        <translation>Потомки (λ)</translation>
    </message>
    <message>
        <source>The number of mutants made at each iteration, from parents chosen at random.</source>
        <translation>Число мутантов, порождаемых на каждой итерации от случайных родителей.</translation>
    </message>
    <message>
        <source>Survivors</source>
        <translation>Выживают</translation>
    </message>
    <message>
        <source>The fittest of parents and offspring together (μ+λ), or of the offspring alone (μ,λ).</source>
        <translation>Лучшие из родителей и потомков вместе (μ+λ) или только из потомков (μ,λ).</translation>
    </message>
    <message>
        <source>Of all (μ+λ)</source>
        <translation>Из всех (μ+λ)</translation>
    </message>
    <message>
        <source>Of offspring (μ,λ)</source>
        <translation>Из потомков (μ,λ)</translation>
    </message>
    <message>
        <source>Start from best of</source>
        <translation>Начать с лучших из</translation>
    </message>
    <message>
        <source>The first parents are the fittest of this many genotypes. That gives the same start as a GA with such a population.</source>
        <translation>Начальные родители — лучшие из этого числа генотипов. Тогда стратегия стартует так же, как ГА с популяцией этой численности.</translation>
    </message>
    <message>
        <source>Evolution strategy</source>
        <translation>Эволюционная стратегия</translation>
    </message>
    <message>
        <source>Mutates parents chosen at random and keeps the fittest. The defaults give the (1+1)-ES.</source>
        <translation>Подвергает мутации случайных родителей и оставляет лучших. По умолчанию это (1+1)-ES.</translation>
    </message>
    <message>
        <source>This instance has no file form: its generator&apos;s text describes it in full.</source>
        <translation>Этот пример не записывается в файл: его полностью описывает строка генератора.</translation>
    </message>
    <message>
        <source>Simulated annealing with incremental evaluation, repeated with ever slower cooling.</source>
        <translation>Имитация отжига с пересчётом приращений, повторяемая со всё более медленным охлаждением.</translation>
    </message>
    <message>
        <source>Simulated annealing</source>
        <translation>Имитация отжига</translation>
    </message>
    <message>
        <source>Improvement</source>
        <translation>Улучшение</translation>
    </message>
    <message>
        <source>Move to the first fitter neighbour found, in random order, or to the fittest of all.</source>
        <translation>Переходить к первому найденному лучшему соседу (в случайном порядке) или к наилучшему из всех.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Да</translation>
    </message>
    <message>
        <source>Moves to a fitter neighbour until there is none.</source>
        <translation>Переходит к более приспособленному соседу, пока такой есть.</translation>
    </message>
    <message>
        <source>Multistart</source>
        <translation>Мультистарт</translation>
    </message>
    <message>
        <source>With multistart each iteration is a whole search from a new start. Without, it is one move, and the run ends at a local optimum.</source>
        <translation>При мультистарте итерация — это целый поиск из новой точки. Иначе это один шаг, и запуск заканчивается в локальном оптимуме.</translation>
    </message>
    <message>
        <source>Count optima</source>
        <translation>Считать оптимумы</translation>
    </message>
    <message>
        <source>A memetic GA: local search with incremental evaluation, from the majority vote of three local optima.</source>
        <translation>Меметический ГА: локальный поиск с пересчётом приращений из точки, полученной голосованием трёх локальных оптимумов.</translation>
    </message>
    <message>
        <source>Memetic GA</source>
        <translation>Меметический ГА</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Радиус</translation>
    </message>
    <message>
        <source>Neighbours differ in at most this many bits. A local optimum has no fitter neighbour.</source>
        <translation>Наибольшее число битов, в которых различаются соседи. У локального оптимума нет более приспособленного соседа.</translation>
    </message>
    <message>
        <source>Tabu search with incremental evaluation and restarts.</source>
        <translation>Поиск с запретами, с пересчётом приращений и перезапусками.</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Поиск с запретами</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>Кроссинговер</translation>
    </message>
    <message>
        <source>How two parents are combined before mutation.</source>
        <translation>Как два родителя скрещиваются перед мутацией.</translation>
    </message>
    <message>
        <source>The chance that a pair of parents is crossed rather than copied.</source>
        <translation>Вероятность того, что пара родителей скрещивается, а не копируется.</translation>
    </message>
    <message>
        <source>One-point</source>
        <translation>Одноточечный</translation>
    </message>
    <message>
        <source>k-point</source>
        <translation>k-точечный</translation>
    </message>
    <message>
        <source>Cut points</source>
        <translation>Точки разрыва</translation>
    </message>
    <message>
        <source>The number of places where the parents are cut.</source>
        <translation>Число мест, в которых разрезаются родители.</translation>
    </message>
    <message>
        <source>%1: a genotype of length %2 can be cut in at most %3 places.</source>
        <translation>%1: у генотипа длины %2 число точек разрыва не больше %3.</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>Мутация</translation>
    </message>
    <message>
        <source>Bitwise</source>
        <translation>Побитовая</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Точечная</translation>
    </message>
    <message>
        <source>Rate per gene</source>
        <translation>Вероятность на ген</translation>
    </message>
    <message>
        <source>The chance that a given gene changes. n is the number of genes.</source>
        <translation>Вероятность изменения отдельного гена. n — число генов.</translation>
    </message>
    <message>
        <source>Rate per child</source>
        <translation>Вероятность на потомка</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Селекция</translation>
    </message>
    <message>
        <source>Tournament</source>
        <translation>Турнирная</translation>
    </message>
    <message>
        <source>Proportional</source>
        <translation>Пропорциональная</translation>
    </message>
    <message>
        <source>How many individuals compete to be a parent. 1 is no selection at all.</source>
        <translation>Сколько особей соревнуется за роль родителя. При 1 селекции нет.</translation>
    </message>
    <message>
        <source>The first individual.</source>
        <translation>Первая особь.</translation>
    </message>
    <message>
        <source>Nothing chosen</source>
        <translation>Пустое решение</translation>
    </message>
    <message>
        <source>Points on the front</source>
        <translation>Точек на фронте</translation>
    </message>
    <message>
        <source>Two-criteria EA (GSEMO)</source>
        <translation>Двухкритериальный ЭА (GSEMO)</translation>
    </message>
    <message>
        <source>Keeps every solution that no other beats on both criteria, and mutates a random one. With point mutation it is SEMO.</source>
        <translation>Хранит все решения, не доминируемые по двум критериям, и подвергает мутации случайное. С точечной мутацией это SEMO.</translation>
    </message>
    <message>
        <source>Recombinations</source>
        <translation>Рекомбинации</translation>
    </message>
    <message>
        <source>Mean subproblem size</source>
        <translation>Средний размер подзадачи</translation>
    </message>
    <message>
        <source>Children proved optimal</source>
        <translation>Доказанно оптимальных потомков</translation>
    </message>
    <message>
        <source>Mean gain over the better parent</source>
        <translation>Средний выигрыш у лучшего родителя</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Оптимальный</translation>
    </message>
    <message>
        <source>Optimal finds the best child that agrees with its parents wherever they agree.</source>
        <translation>Оптимальный кроссинговер находит наилучшего потомка, который совпадает с родителями всюду, где они совпадают между собой.</translation>
    </message>
    <message>
        <source>Optimal, weakened</source>
        <translation>Ослабленный</translation>
    </message>
    <message>
        <source>The weakened form may also drop what both parents have.</source>
        <translation>Ослабленный вариант может отбрасывать и то, что есть у обоих родителей.</translation>
    </message>
    <message>
        <source>Node limit</source>
        <translation>Предел узлов</translation>
    </message>
    <message>
        <source>Where a subproblem needs a search tree, the best child found within this many nodes is taken.</source>
        <translation>Если подзадаче нужно дерево поиска, берётся лучший потомок, найденный в пределах этого числа узлов.</translation>
    </message>
    <message>
        <source>The instance has no feasible solution.</source>
        <translation>У этого примера нет допустимых решений.</translation>
    </message>
    <message>
        <source>GLPK alone</source>
        <translation>Только GLPK</translation>
    </message>
    <message>
        <source>Branch and bound on the whole linear model, as a baseline.</source>
        <translation>Метод ветвей и границ на всей линейной модели, для сравнения.</translation>
    </message>
    <message>
        <source>The most nodes to branch on. Left empty, it is 10,000 unless there is a time limit.</source>
        <translation>Наибольшее число узлов ветвления. По умолчанию 10 000, если не задан предел времени.</translation>
    </message>
    <message>
        <source>The linear model would have %1 non-zeros; the limit is %2. Use another algorithm.</source>
        <translation>Число ненулевых элементов линейной модели составит %1 при пределе %2. Выберите другой алгоритм.</translation>
    </message>
    <message>
        <source>The strict form fixes every variable on which the parents agree. The weakened form fixes only their common zeros.</source>
        <translation>Строгий вариант фиксирует все переменные, в которых родители совпадают. Ослабленный — только их общие нули.</translation>
    </message>
    <message>
        <source>MIP, strict</source>
        <translation>ЦЛП, строгий</translation>
    </message>
    <message>
        <source>MIP, weakened</source>
        <translation>ЦЛП, ослабленный</translation>
    </message>
    <message>
        <source>The number of individuals. Building each initial one takes an iteration.</source>
        <translation>Численность популяции. На каждую начальную особь уходит итерация.</translation>
    </message>
    <message>
        <source>A parent is the fittest of this many individuals.</source>
        <translation>Число особей в турнире. Родителем становится лучшая из них.</translation>
    </message>
    <message>
        <source>First mutation rate</source>
        <translation>Нач. вероятность мутации</translation>
    </message>
    <message>
        <source>The chance that a variable is freed although the parents agree on it. It rises while subproblems can be solved, and falls when they cannot.</source>
        <translation>Вероятность освободить переменную, в которой родители совпадают. Она растёт, пока подзадачи удаётся решить, и падает в противном случае.</translation>
    </message>
    <message>
        <source>The most nodes that GLPK branches on in one subproblem.</source>
        <translation>Наибольшее число узлов ветвления GLPK в одной подзадаче.</translation>
    </message>
    <message>
        <source>Fresh starts</source>
        <translation>Новых популяций</translation>
    </message>
    <message>
        <source>GA with MIP crossover</source>
        <translation>ГА с ЦЛП-кроссинговером</translation>
    </message>
    <message>
        <source>GLPK finds the best child over the variables on which the parents disagree, and some random ones. The number of those adapts to what GLPK can solve.</source>
        <translation>GLPK ищет наилучшего потомка по переменным, в которых родители различаются, и нескольким случайным. Их число подстраивается под возможности решателя.</translation>
    </message>
    <message>
        <source>branch and bound in GLPK</source>
        <translation>ветви и границы в GLPK</translation>
    </message>
    <message>
        <source>one minimum cut</source>
        <translation>один минимальный разрез</translation>
    </message>
    <message>
        <source>Expected a plan as groups of three numbers, found %1 numbers.</source>
        <translation>Ожидается план из троек чисел, а всего чисел %1.</translation>
    </message>
    <message>
        <source>Expected %1 from 1 to %2, found %3.</source>
        <translation>Ожидается %1 с номером от 1 до %2, получено %3.</translation>
    </message>
    <message>
        <source>Expected a list of numbers, found a plan of triples.</source>
        <translation>Ожидается список чисел, получен план из троек.</translation>
    </message>
    <message>
        <source>The solution lists %1 twice.</source>
        <translation>В решении дважды указано %1.</translation>
    </message>
    <message>
        <source>GLPK failed: %1</source>
        <translation>Сбой GLPK: %1</translation>
    </message>
    <message>
        <source>The linear program was lost in an earlier GLPK failure.</source>
        <translation>Задача ЛП потеряна при предыдущем сбое GLPK.</translation>
    </message>
    <message>
        <source>GLPK&apos;s simplex method gave up with code %1.</source>
        <translation>Симплекс-метод GLPK завершился с кодом ошибки %1.</translation>
    </message>
    <message>
        <source>Cannot write a temporary file: %1.</source>
        <translation>Не удаётся записать временный файл: %1.</translation>
    </message>
    <message>
        <source>The variable %1 has the coefficient %2; the limit is %3.</source>
        <translation>У переменной %1 коэффициент %2 при пределе %3.</translation>
    </message>
    <message>
        <source>The variable %1 is continuous; every variable must be binary.</source>
        <translation>Переменная %1 непрерывная, а все переменные должны быть булевыми.</translation>
    </message>
    <message>
        <source>The variable %1 is a general integer; every variable must be binary.</source>
        <translation>Переменная %1 целочисленная, а все переменные должны быть булевыми.</translation>
    </message>
    <message>
        <source>A model with a constant in its objective or a row with two limits cannot be written in this format.</source>
        <translation>Модель с константой в целевой функции или со строкой с двумя пределами нельзя записать в этом формате.</translation>
    </message>
    <message>
        <source>expected row %1 of %2 here.</source>
        <translation>здесь ожидается строка %1 матрицы %2.</translation>
    </message>
    <message>
        <source>expected %1 probabilities, as in the first row, found %2.</source>
        <translation>ожидается столько же вероятностей, сколько в первой строке (%1), получено %2.</translation>
    </message>
    <message>
        <source>expected a probability from 0 to 1, found %1.</source>
        <translation>ожидается вероятность от 0 до 1, получено %1.</translation>
    </message>
    <message>
        <source>the row rises at %1. Column j is the chance of level j or higher, so a row can only fall.</source>
        <translation>строка возрастает на значении %1. Столбец j — вероятность уровня j или выше, поэтому строка может только убывать.</translation>
    </message>
    <message>
        <source>expected rows of probabilities, found none.</source>
        <translation>ожидаются строки вероятностей, но их нет.</translation>
    </message>
    <message>
        <source>in column %1, B is below A.</source>
        <translation>в столбце %1 B меньше A.</translation>
    </message>
    <message>
        <source>%1 columns call for %2 rows of A, and as many of B if it is given; found %3 rows.</source>
        <translation>при числе столбцов %1 число строк A равно %2, и столько же у B, если она задана; получено строк: %3.</translation>
    </message>
    <message>
        <source>Only the first %1 are drawn; the CSV has all.</source>
        <translation>Показаны только первые %1; в CSV есть все.</translation>
    </message>
    <message>
        <source>The median of the runs&apos; best values so far, in a band that holds the middle half of the runs.</source>
        <translation>Медиана рекордов по запускам; полоса идёт от нижнего квартиля до верхнего.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Эталон</translation>
    </message>
    <message>
        <source>The share of the runs that have reached the goal: the reference value, the known optimum, or else the best of all runs on the instance.</source>
        <translation>Доля запусков, достигших цели: эталонного значения, известного оптимума, а без них — рекорда всех запусков на примере.</translation>
    </message>
    <message>
        <source>The final values of the feasible runs: the box holds the middle half, with a line at the median, and the whiskers reach the extremes.</source>
        <translation>Итоговые значения запусков с допустимым решением: ящик идёт от нижнего квартиля до верхнего, линия — медиана, усы доходят до крайних значений.</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Сходимость</translation>
    </message>
    <message>
        <source>Box plot</source>
        <translation>Диаграмма размаха</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Ось</translation>
    </message>
    <message>
        <source>By evaluations</source>
        <translation>По вычислениям</translation>
    </message>
    <message>
        <source>By seconds</source>
        <translation>По секундам</translation>
    </message>
    <message>
        <source>Against a setting</source>
        <translation>Зависимость от параметра</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Показатель</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>График</translation>
    </message>
    <message>
        <source>No run has reached the goal.</source>
        <translation>Ни один запуск не достиг цели.</translation>
    </message>
    <message>
        <source>No run on this instance has a feasible solution yet.</source>
        <translation>На этом примере ещё ни один запуск не нашёл допустимого решения.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Сводка</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Графики</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Тесты</translation>
    </message>
    <message>
        <source>Add instances and algorithms, and press Run. Or open a result file.</source>
        <translation>Добавьте примеры и алгоритмы и нажмите «Пуск» или откройте файл результатов.</translation>
    </message>
    <message>
        <source>Click a heading to sort, and hover over it for its meaning. Success is reaching the goal: the reference value, the known optimum, or else the best of all runs.</source>
        <translation>Щелчок по заголовку сортирует таблицу, а подсказка над ним объясняет столбец. Успех — это достижение цели: эталонного значения, известного оптимума, а без них — рекорда всех запусков.</translation>
    </message>
    <message>
        <source>The runs of each algorithm on each instance. The k-th run has the same seed everywhere.</source>
        <translation>Число запусков каждого алгоритма на каждом примере. У k-го запуска везде одно и то же начальное число.</translation>
    </message>
    <message>
        <source>Reference values</source>
        <translation>Эталонные значения</translation>
    </message>
    <message>
        <source>A table of optimal or best known values, with the columns file and value.</source>
        <translation>Таблица оптимальных или лучших известных значений со столбцами file и value.</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Примеры</translation>
    </message>
    <message>
        <source>For all of them</source>
        <translation>Общие параметры</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Add an instance first</source>
        <translation>Сначала добавьте пример</translation>
    </message>
    <message>
        <source>Add an instance.</source>
        <translation>Добавьте пример.</translation>
    </message>
    <message>
        <source>Add an algorithm.</source>
        <translation>Добавьте алгоритм.</translation>
    </message>
    <message>
        <source>Correct the marked setting first.</source>
        <translation>Сначала исправьте отмеченный параметр.</translation>
    </message>
    <message>
        <source>%1. Double-click to give it a name for tables and legends.</source>
        <translation>%1. Дважды щёлкните, чтобы дать имя для таблиц и легенд.</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Файлы…</translation>
    </message>
    <message>
        <source>Add Instances</source>
        <translation>Добавить примеры</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>%1 Each value of %2 is %3.</source>
        <translation>%1 Каждое значение %2 — это %3.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Ещё</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>This file can be read in several ways. Which is meant?</source>
        <translation>Этот файл можно прочитать по-разному. Что имеется в виду?</translation>
    </message>
    <message>
        <source>Approximation schemes on %1</source>
        <translation>Аппроксимационные схемы, пример %1</translation>
    </message>
    <message>
        <source>C&amp;ompare</source>
        <translation>С&amp;равнить</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Вычисление…</translation>
    </message>
    <message>
        <source>States kept</source>
        <translation>Хранимые состояния</translation>
    </message>
    <message>
        <source>Ratio to the optimum</source>
        <translation>Отношение к оптимуму</translation>
    </message>
    <message>
        <source>Guarantee, 1 + ε</source>
        <translation>Гарантия, 1 + ε</translation>
    </message>
    <message>
        <source>The guarantee allows for the worst loss at every stage, so results are usually far better. Hide it in the legend to see them in detail.</source>
        <translation>Гарантия учитывает наибольшую потерю на каждой стадии, поэтому результаты обычно намного лучше. Чтобы рассмотреть их, отключите её в легенде.</translation>
    </message>
    <message>
        <source>Exact front</source>
        <translation>Точный фронт</translation>
    </message>
    <message>
        <source>Pareto front</source>
        <translation>Фронт Парето</translation>
    </message>
    <message>
        <source>Press Run to see the population approach the Pareto front.</source>
        <translation>Нажмите «Пуск», чтобы увидеть, как популяция приближается к фронту Парето.</translation>
    </message>
    <message>
        <source>Each corner is a solution.</source>
        <translation>Каждый угол — это решение.</translation>
    </message>
    <message>
        <source>Computing the exact front…</source>
        <translation>Вычисляется точный фронт…</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Стадии</translation>
    </message>
    <message>
        <source>States found</source>
        <translation>Найденные состояния</translation>
    </message>
    <message>
        <source>Time to finish</source>
        <translation>Время завершения</translation>
    </message>
    <message>
        <source>Press Run to see the table of stages and states fill.</source>
        <translation>Нажмите «Пуск», чтобы увидеть, как заполняется таблица стадий и состояний.</translation>
    </message>
    <message>
        <source>Both tables are shown after the same number of transitions. Trimming keeps different states in each, so the share compares only how many they have.</source>
        <translation>Обе таблицы после одинакового числа переходов. Прореживание оставляет в них разные состояния, поэтому доля сравнивает их количество.</translation>
    </message>
    <message>
        <source>Both tables after the same number of transitions. A state counts as found once it is as good as that of dynamic programming.</source>
        <translation>Обе таблицы после одинакового числа переходов. Состояние считается найденным, когда оно не хуже, чем в динамическом программировании.</translation>
    </message>
    <message>
        <source>Runs that have finished: %1 of %2.</source>
        <translation>Завершено запусков: %1 из %2.</translation>
    </message>
    <message>
        <source>The bound is on the mean, not on each run.</source>
        <translation>Оценка относится к среднему, а не к каждому запуску.</translation>
    </message>
    <message>
        <source>Raise Runs to see a distribution.</source>
        <translation>Увеличьте число запусков, чтобы увидеть распределение.</translation>
    </message>
    <message>
        <source>%1, as a share of the greatest</source>
        <translation>%1, доля от наибольшего значения</translation>
    </message>
    <message>
        <source>Stage %1
States: %2</source>
        <translation>Стадия %1
Состояний: %2</translation>
    </message>
    <message>
        <source>Evolution</source>
        <translation>Эволюция</translation>
    </message>
    <message>
        <source>Share of states</source>
        <translation>Доля состояний</translation>
    </message>
    <message>
        <source>Stage %1</source>
        <translation>Стадия %1</translation>
    </message>
    <message>
        <source>No run has finished its table yet.</source>
        <translation>Ещё ни один запуск не заполнил таблицу.</translation>
    </message>
    <message>
        <source>Share of runs</source>
        <translation>Доля запусков</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Завершены</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Выбрать файл</translation>
    </message>
    <message>
        <source>%1
Key: %2; takes %3.</source>
        <translation>%1
Ключ: %2; значение: %3.</translation>
    </message>
    <message>
        <source>Expected %1.</source>
        <translation>Ожидается %1.</translation>
    </message>
    <message>
        <source>More (%1 set)</source>
        <translation>Ещё (задано: %1)</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Загрузка…</translation>
    </message>
    <message>
        <source>Budget and runs</source>
        <translation>Ограничения и запуски</translation>
    </message>
    <message>
        <source>Start Over</source>
        <translation>Сначала</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Далее</translation>
    </message>
    <message>
        <source>The plot could not be drawn.</source>
        <translation>Не удалось нарисовать график.</translation>
    </message>
    <message>
        <source>an installed font, such as %1</source>
        <translation>установленный шрифт, например %1</translation>
    </message>
    <message>
        <source>Width, mm</source>
        <translation>Ширина, мм</translation>
    </message>
    <message>
        <source>The figure&apos;s width in millimetres.</source>
        <translation>Ширина рисунка в миллиметрах.</translation>
    </message>
    <message>
        <source>Height, mm</source>
        <translation>Высота, мм</translation>
    </message>
    <message>
        <source>The figure&apos;s height in millimetres.</source>
        <translation>Высота рисунка в миллиметрах.</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Шрифт</translation>
    </message>
    <message>
        <source>The family of the figure&apos;s text.</source>
        <translation>Гарнитура текста на рисунке.</translation>
    </message>
    <message>
        <source>Font size, pt</source>
        <translation>Кегль, пт</translation>
    </message>
    <message>
        <source>The size of the figure&apos;s text in points.</source>
        <translation>Размер текста на рисунке в пунктах.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Заголовок</translation>
    </message>
    <message>
        <source>Whether the figure has its title.</source>
        <translation>Нужен ли рисунку заголовок.</translation>
    </message>
    <message>
        <source>The image could not be written: %1.</source>
        <translation>Не удалось записать изображение: %1.</translation>
    </message>
    <message>
        <source>&amp;PNG Image…</source>
        <translation>Изображение &amp;PNG…</translation>
    </message>
    <message>
        <source>&amp;SVG Drawing…</source>
        <translation>Рисунок &amp;SVG…</translation>
    </message>
    <message>
        <source>P&amp;DF Document…</source>
        <translation>Документ P&amp;DF…</translation>
    </message>
    <message>
        <source>Data as &amp;CSV…</source>
        <translation>Данные в &amp;CSV…</translation>
    </message>
    <message>
        <source>Copy &amp;Image</source>
        <translation>&amp;Копировать изображение</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Весь график</translation>
    </message>
    <message>
        <source>Show the whole plot (double-click, or 0)</source>
        <translation>Показать весь график (двойной щелчок или 0)</translation>
    </message>
    <message>
        <source>Log x</source>
        <translation>Лог. x</translation>
    </message>
    <message>
        <source>Logarithmic horizontal axis</source>
        <translation>Логарифмическая горизонтальная ось</translation>
    </message>
    <message>
        <source>Log y</source>
        <translation>Лог. y</translation>
    </message>
    <message>
        <source>Logarithmic vertical axis</source>
        <translation>Логарифмическая вертикальная ось</translation>
    </message>
    <message>
        <source>Save or copy this plot, or save its data</source>
        <translation>Сохранить или скопировать график либо сохранить его данные</translation>
    </message>
    <message>
        <source>The parents leave nothing to decide</source>
        <translation>Родители не оставляют выбора</translation>
    </message>
    <message>
        <source>The free variables, filled up to their values</source>
        <translation>Свободные переменные, закрашенные по их значениям</translation>
    </message>
    <message>
        <source>Linked choices cannot all be taken; the child has the filled ones</source>
        <translation>Связанные элементы нельзя взять все сразу; закрашенные взяты в потомка</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 из %3)</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>У обоих</translation>
    </message>
    <message>
        <source>Both: fixed</source>
        <translation>У обоих: фиксировано</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Ни у кого</translation>
    </message>
    <message>
        <source>Minimum cut</source>
        <translation>Минимальный разрез</translation>
    </message>
    <message>
        <source>Only the GA with MIP crossover adapts its mutation rate.</source>
        <translation>Вероятность мутации подстраивается только в ГА с ЦЛП-кроссинговером.</translation>
    </message>
    <message>
        <source>Best child</source>
        <translation>Лучший потомок</translation>
    </message>
    <message>
        <source>Prefer steps with a gain</source>
        <translation>Шаги с выигрышем</translation>
    </message>
    <message>
        <source>Shows the latest step up to the cursor whose child beat both parents.</source>
        <translation>Показывает последний шаг до курсора, на котором потомок превзошёл обоих родителей.</translation>
    </message>
    <message>
        <source>Subproblem size</source>
        <translation>Размер подзадачи</translation>
    </message>
    <message>
        <source>Share proved optimal</source>
        <translation>Доля доказанных</translation>
    </message>
    <message>
        <source>Gain over better parent</source>
        <translation>Выигрыш у родителя</translation>
    </message>
    <message>
        <source>This run solves no subproblems. Choose a GA with the crossover Optimal.</source>
        <translation>В этом запуске подзадачи не решаются. Выберите ГА с оптимальным кроссинговером.</translation>
    </message>
    <message>
        <source>No parents have been recombined. That begins once the population is full, and Automatic often solves a small instance before then.</source>
        <translation>Рекомбинаций не было. Они начинаются, когда популяция заполнена, а автоматический алгоритм часто решает малый пример раньше.</translation>
    </message>
    <message>
        <source>%1: recombination</source>
        <translation>%1: рекомбинация</translation>
    </message>
    <message>
        <source>Iteration %1 of the first run. %2</source>
        <translation>Итерация %1 первого запуска. %2</translation>
    </message>
    <message>
        <source>source</source>
        <translation>источник</translation>
    </message>
    <message>
        <source>sink</source>
        <translation>сток</translation>
    </message>
    <message>
        <source>The parents have the same edges</source>
        <translation>У родителей одни и те же рёбра</translation>
    </message>
    <message>
        <source>What is left, with each common path as one edge</source>
        <translation>Остаток, где каждая общая цепь — одно ребро</translation>
    </message>
    <message>
        <source>Not in the child</source>
        <translation>Нет у потомка</translation>
    </message>
    <message>
        <source>Best so far, mean of runs</source>
        <translation>Рекорд, среднее по запускам</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Рекорд</translation>
    </message>
    <message>
        <source>Population mean</source>
        <translation>Среднее по популяции</translation>
    </message>
    <message>
        <source>Proved bound</source>
        <translation>Доказанная граница</translation>
    </message>
    <message>
        <source>No feasible solution has been found. One may still exist.</source>
        <translation>Допустимое решение не найдено, но оно может существовать.</translation>
    </message>
    <message>
        <source>Best %1, proved optimal.</source>
        <translation>Рекорд %1; оптимальность доказана.</translation>
    </message>
    <message>
        <source>Best %1.</source>
        <translation>Рекорд %1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>By iteration</source>
        <translation>По итерациям</translation>
    </message>
    <message>
        <source>%1, bounds</source>
        <translation>%1, оценки</translation>
    </message>
    <message>
        <source>95% confidence</source>
        <translation>95%-й интервал</translation>
    </message>
    <message>
        <source>Between the bounds</source>
        <translation>Между оценками</translation>
    </message>
    <message>
        <source>Above the lower bound</source>
        <translation>Выше нижней оценки</translation>
    </message>
    <message>
        <source>Share of the population</source>
        <translation>Доля популяции</translation>
    </message>
    <message>
        <source>Share at this level or better</source>
        <translation>Доля на этом уровне или выше</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>Раздельно</translation>
    </message>
    <message>
        <source>Draws each level in a plot of its own. This is always on when experiments are compared.</source>
        <translation>Отдельная панель для каждого уровня. При сравнении экспериментов включена всегда.</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Все уровни</translation>
    </message>
    <message>
        <source>The share of every level over time will appear here.</source>
        <translation>Здесь появится доля каждого уровня во времени.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>автоматически</translation>
    </message>
    <message>
        <source>A level is the set of solutions that are at least as good as a threshold.</source>
        <translation>Уровень — это множество решений, которые не хуже порога.</translation>
    </message>
    <message>
        <source>Mean of %1 runs.</source>
        <translation>Среднее по запускам (всего %1).</translation>
    </message>
    <message>
        <source>One run.</source>
        <translation>Один запуск.</translation>
    </message>
    <message>
        <source>Drag, or click in a plot, to look at an earlier iteration</source>
        <translation>Двигайте ползунок или щёлкните по графику, чтобы увидеть прошлую итерацию</translation>
    </message>
    <message>
        <source>No feasible solution has been found.</source>
        <translation>Допустимое решение не найдено.</translation>
    </message>
    <message>
        <source>The solutions of this long run are too many to keep. The best will be here when it ends.</source>
        <translation>Решений этого долгого запуска слишком много, чтобы хранить все. Лучшее появится здесь по окончании.</translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <translation>%1: %2 %3</translation>
    </message>
    <message>
        <source>It is infeasible. %1</source>
        <translation>Оно недопустимо. %1</translation>
    </message>
    <message>
        <source>%1 %2, checked against the instance and proved optimal.</source>
        <translation>%1 %2; решение проверено по данным примера, оптимальность доказана.</translation>
    </message>
    <message>
        <source>%1 %2, checked against the instance.</source>
        <translation>%1 %2; решение проверено по данным примера.</translation>
    </message>
    <message>
        <source>preparing</source>
        <translation>подготовка</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>пауза</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>ошибка</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>Эксперименты</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>The best value of each run, averaged</source>
        <translation>Рекорд, усреднённый по запускам</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 с</translation>
    </message>
    <message>
        <source>&amp;Use These Settings</source>
        <translation>&amp;Взять эти параметры</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>&amp;Переименовать</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Удалить</translation>
    </message>
    <message>
        <source>The first %1 of %2</source>
        <translation>Первые %1 из %2</translation>
    </message>
    <message>
        <source>1, chosen</source>
        <translation>1, выбран</translation>
    </message>
    <message>
        <source>0, not chosen</source>
        <translation>0, не выбран</translation>
    </message>
    <message>
        <source>Two vertices: optimal</source>
        <translation>Две вершины: оптимально</translation>
    </message>
    <message>
        <source>Three vertices: one too many</source>
        <translation>Три вершины: одна лишняя</translation>
    </message>
    <message>
        <source>Not in the cover</source>
        <translation>Не в покрытии</translation>
    </message>
    <message>
        <source>No column is chosen.</source>
        <translation>Не выбран ни один столбец.</translation>
    </message>
    <message>
        <source>Row %1 is covered by: %2</source>
        <translation>Строку %1 покрывают: %2</translation>
    </message>
    <message>
        <source>Rows, grouped by the first column that covers them</source>
        <translation>Строки, сгруппированные по первому покрывающему столбцу</translation>
    </message>
    <message>
        <source>Chosen column</source>
        <translation>Выбранный столбец</translation>
    </message>
    <message>
        <source>Covered by this column alone</source>
        <translation>Покрыта только этим столбцом</translation>
    </message>
    <message>
        <source>Covered by several</source>
        <translation>Покрыта несколькими</translation>
    </message>
    <message>
        <source>First side</source>
        <translation>Первая доля</translation>
    </message>
    <message>
        <source>Second side</source>
        <translation>Вторая доля</translation>
    </message>
    <message>
        <source>Cut edge</source>
        <translation>Ребро разреза</translation>
    </message>
    <message>
        <source>Uncut edge</source>
        <translation>Ребро вне разреза</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Выбрано</translation>
    </message>
    <message>
        <source>Not chosen</source>
        <translation>Не выбрано</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Станция %1</translation>
    </message>
    <message>
        <source>A block, with its operations</source>
        <translation>Блок и его операции</translation>
    </message>
    <message>
        <source>Cycle time = %1</source>
        <translation>Время цикла = %1</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Предшествование</translation>
    </message>
    <message>
        <source>The tree has too many vertices to draw; see the table.</source>
        <translation>В дереве слишком много вершин для рисунка; см. таблицу.</translation>
    </message>
    <message>
        <source>Paths from vertex %1, by distance from 0 on the left to %2 on the right</source>
        <translation>Пути из вершины %1, по расстоянию от 0 слева до %2 справа</translation>
    </message>
    <message>
        <source>This problem&apos;s solutions have no picture; see the table.</source>
        <translation>Для решений этой задачи нет рисунка; см. таблицу.</translation>
    </message>
    <message>
        <source>Bins of capacity %1</source>
        <translation>Контейнеры вместимости %1</translation>
    </message>
    <message>
        <source>An item, with its size</source>
        <translation>Предмет и его размер</translation>
    </message>
    <message>
        <source>Free room</source>
        <translation>Свободное место</translation>
    </message>
    <message>
        <source>Serving a client, with its number</source>
        <translation>Обслуживание клиента и его номер</translation>
    </message>
    <message>
        <source>The costs at each open site</source>
        <translation>Затраты в каждом открытом пункте</translation>
    </message>
    <message>
        <source>The jobs of each machine, with time running upwards</source>
        <translation>Работы каждой машины; время идёт вверх</translation>
    </message>
    <message>
        <source>A job, with its number</source>
        <translation>Работа и её номер</translation>
    </message>
    <message>
        <source>The rows of each chosen column</source>
        <translation>Строки каждого выбранного столбца</translation>
    </message>
    <message>
        <source>A row, with its number</source>
        <translation>Строка и её номер</translation>
    </message>
    <message>
        <source>There are too many shipments to draw; see the table.</source>
        <translation>Поставок слишком много для рисунка; см. таблицу.</translation>
    </message>
    <message>
        <source>Shipment</source>
        <translation>Поставка</translation>
    </message>
    <message>
        <source>Unused stock</source>
        <translation>Остаток запаса</translation>
    </message>
    <message>
        <source>Unmet demand</source>
        <translation>Непокрытый спрос</translation>
    </message>
    <message>
        <source>From the suppliers above to the consumers below</source>
        <translation>От поставщиков вверху к потребителям внизу</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Путь</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Маршрут</translation>
    </message>
    <message>
        <source>First city</source>
        <translation>Первый город</translation>
    </message>
    <message>
        <source>The file has no coordinates: places only suggest the distances</source>
        <translation>В файле нет координат: расположение лишь примерно передаёт расстояния</translation>
    </message>
    <message>
        <source>Edge of the clique</source>
        <translation>Ребро клики</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>от %1 до %2</translation>
    </message>
    <message>
        <source>Local optima</source>
        <translation>Оптимумы</translation>
    </message>
    <message>
        <source>Distinct optima found</source>
        <translation>Найдено различных оптимумов</translation>
    </message>
    <message>
        <source>Lower bound on their number</source>
        <translation>Нижняя оценка их числа</translation>
    </message>
    <message>
        <source>Exact number</source>
        <translation>Точное число</translation>
    </message>
    <message>
        <source>C&amp;ount</source>
        <translation>С&amp;читать</translation>
    </message>
    <message>
        <source>Press Count to run local searches from random starts, and bound the number of local optima.</source>
        <translation>Нажмите «Считать», чтобы выполнить локальный поиск из случайных точек и оценить число локальных оптимумов.</translation>
    </message>
    <message>
        <source>The lower bound holds for any landscape, at a number of trials chosen beforehand. Picking the highest point of its curve can overstate it.</source>
        <translation>Нижняя оценка верна для любого ландшафта при заранее выбранном числе испытаний. Высшая точка её кривой может дать завышенное значение.</translation>
    </message>
    <message>
        <source>Generations to a local optimum</source>
        <translation>Поколения до оптимума</translation>
    </message>
    <message>
        <source>Share of the runs</source>
        <translation>Доля запусков</translation>
    </message>
    <message>
        <source>&amp;Apply and Run</source>
        <translation>Примен&amp;ить и запустить</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>неизвестно</translation>
    </message>
    <message>
        <source>Press Apply and Run to see how long the GA takes to reach a local optimum.</source>
        <translation>Нажмите «Применить и запустить», чтобы узнать, как долго ГА идёт к локальному оптимуму.</translation>
    </message>
    <message>
        <source>How often it gets there without a restart will appear here.</source>
        <translation>Здесь будет видно, как часто он доходит туда без перезапуска.</translation>
    </message>
    <message>
        <source>Until all runs have ended, these figures favour the quick runs.</source>
        <translation>Пока завершены не все запуски, эти числа смещены в сторону быстрых запусков.</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Вероятность</translation>
    </message>
    <message>
        <source>From level %1
to level %2 or higher: %3</source>
        <translation>С уровня %1
на уровень %2 или выше: %3</translation>
    </message>
    <message>
        <source>Mutation on %1</source>
        <translation>Мутация, пример %1</translation>
    </message>
    <message>
        <source>Level that the mutant reaches or passes</source>
        <translation>Уровень, которого достигает мутант</translation>
    </message>
    <message>
        <source>Level of the parent</source>
        <translation>Уровень родителя</translation>
    </message>
    <message>
        <source>A: at least</source>
        <translation>A: не менее</translation>
    </message>
    <message>
        <source>B: at most</source>
        <translation>B: не более</translation>
    </message>
    <message>
        <source>Not monotone: smaller than the entry below it</source>
        <translation>Нет монотонности: меньше элемента под ним</translation>
    </message>
    <message>
        <source>The chances of mutation between levels, from which the bounds follow</source>
        <translation>Вероятности переходов между уровнями при мутации, из которых следуют оценки</translation>
    </message>
    <message>
        <source>%1, exact</source>
        <translation>%1, точно</translation>
    </message>
    <message>
        <source>Probability of reaching %1</source>
        <translation>Вероятность достичь уровня %1</translation>
    </message>
    <message>
        <source>%1, expected best</source>
        <translation>%1, ожидаемый рекорд</translation>
    </message>
    <message>
        <source>%1 of the runs got there</source>
        <translation>доля достигших запусков: %1</translation>
    </message>
    <message>
        <source>%1: %2 (exact mean %3)</source>
        <translation>%1: %2 (точное среднее %3)</translation>
    </message>
    <message>
        <source>ES mutation</source>
        <translation>Мутация ES</translation>
    </message>
    <message>
        <source>The algorithm&apos;s own mutation, or the derived one: the best of a genotype and the children of two copies of it.</source>
        <translation>Собственная мутация алгоритма или производная: лучший из генотипа и потомков двух его копий.</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Та же</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>Производная</translation>
    </message>
    <message>
        <source>Threshold (φ)</source>
        <translation>Порог (φ)</translation>
    </message>
    <message>
        <source>The level whose probability is plotted; the nearest recorded one is taken.</source>
        <translation>Уровень, вероятность которого показана; берётся ближайший записанный.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Количество</translation>
    </message>
    <message>
        <source>The theorem counts applications of the reproduction operator: a mutation, or a crossover with the mutation of its children.</source>
        <translation>Теорема считает применения оператора воспроизведения: мутацию или кроссинговер с мутацией потомков.</translation>
    </message>
    <message>
        <source>Run &amp;Both</source>
        <translation>Запустить &amp;оба</translation>
    </message>
    <message>
        <source>Press Run Both to compare the algorithm on the left with the (1+1)-ES.</source>
        <translation>Нажмите «Запустить оба», чтобы сравнить алгоритм слева с (1+1)-ES.</translation>
    </message>
    <message>
        <source>The expected best value will appear here.</source>
        <translation>Здесь появится ожидаемый рекорд.</translation>
    </message>
    <message>
        <source>%1 and %2 could be one vertex or two. Spell them alike, or less alike.</source>
        <translation>%1 и %2 могут быть как одной вершиной, так и двумя. Напишите их одинаково или сделайте заметно разными.</translation>
    </message>
    <message>
        <source>the capacity is in %1, but the weights are in %2. Use one unit.</source>
        <translation>вместимость задана в %1, а веса — в %2. Выберите одну единицу.</translation>
    </message>
    <message>
        <source>the capacity is missing. Give it as a setting, in a row such as &quot;capacity, 50&quot;, or in a column &quot;capacity&quot;.</source>
        <translation>не указана вместимость. Задайте её как параметр, в строке вида «вместимость; 50» или в столбце «вместимость».</translation>
    </message>
    <message>
        <source>expected from 1 to %1 items.</source>
        <translation>ожидаются предметы, от 1 до %1.</translation>
    </message>
    <message>
        <source>%1 fits two different instances, %2 and %3.</source>
        <translation>%1 подходит к двум разным примерам: %2 и %3.</translation>
    </message>
    <message>
        <source>an earlier line gives %1 another value.</source>
        <translation>выше для %1 указано другое значение.</translation>
    </message>
    <message>
        <source>the seeds differ</source>
        <translation>различаются начальные числа</translation>
    </message>
    <message>
        <source>the number of runs differs</source>
        <translation>различается число запусков</translation>
    </message>
    <message>
        <source>A run on %1 beats its reference value, %2.</source>
        <translation>На примере %1 один из запусков лучше эталонного значения, %2.</translation>
    </message>
    <message>
        <source>The reference value of %1 cannot be reached: no solution is better than %2.</source>
        <translation>Эталонное значение примера %1 недостижимо: решений лучше %2 нет.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>и ещё %1</translation>
    </message>
    <message>
        <source>Dots an inch</source>
        <translation>Точек на дюйм</translation>
    </message>
    <message>
        <source>The resolution of a PNG image.</source>
        <translation>Разрешение изображения PNG.</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>&amp;Продолжить</translation>
    </message>
    <message>
        <source>DP</source>
        <translation>ДП</translation>
    </message>
    <message>
        <source>First fitter</source>
        <translation>Первое</translation>
    </message>
    <message>
        <source>Fittest</source>
        <translation>Наилучшее</translation>
    </message>
    <message>
        <source>The runs have N = %1 and s = %2.</source>
        <translation>В запусках N = %1 и s = %2.</translation>
    </message>
    <message>
        <source>%1 = %2, off the plot</source>
        <translation>%1 = %2, за краем графика</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 GiB.</source>
        <translation>%1 превышает предел в %2 ГиБ.</translation>
    </message>
    <message>
        <source>The lists of values have more than %1 combinations.</source>
        <translation>Списки значений дают более %1 сочетаний.</translation>
    </message>
    <message>
        <source>%1 is compressed. Unpack it to add runs.</source>
        <translation>Файл %1 сжат. Распакуйте его, чтобы добавить запуски.</translation>
    </message>
    <message>
        <source>Computing the bounds…</source>
        <translation>Вычисляются оценки…</translation>
    </message>
    <message>
        <source>ga, steady-ga or es; ga if left out.</source>
        <translation>ga, steady-ga или es; по умолчанию ga.</translation>
    </message>
    <message>
        <source>The setting to vary: mutation-rate if left out, population, offspring, tournament or elitism. Without values it takes a usual range.</source>
        <translation>Какой параметр менять: mutation-rate (по умолчанию), population, offspring, tournament или elitism. Без значений берётся обычный диапазон.</translation>
    </message>
    <message>
        <source>The level to report on; one that the bounds promise if left out.</source>
        <translation>Уровень для отчёта; по умолчанию тот, который гарантируют оценки.</translation>
    </message>
    <message>
        <source>Write the bounds for every value and level.</source>
        <translation>Записать оценки для каждого значения и уровня.</translation>
    </message>
    <message>
        <source>Bound a level&apos;s share, presence and running time along one setting, without a run.</source>
        <translation>Оценить долю уровня, его присутствие и время достижения в зависимости от одного параметра, без запуска.</translation>
    </message>
    <message>
        <source>Write the share and the presence of each level, with the best bounds on both.</source>
        <translation>Записать долю и присутствие каждого уровня с лучшими оценками для обоих.</translation>
    </message>
    <message>
        <source>Write the level shares, with the bounds that hold for any population size.</source>
        <translation>Записать доли уровней с оценками, верными при любой численности популяции.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Измеренное</translation>
    </message>
    <message>
        <source>Classical bound</source>
        <translation>Классическая оценка</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>не менее %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>не более %1</translation>
    </message>
    <message>
        <source>%1 in one run</source>
        <translation>%1 в одном запуске</translation>
    </message>
    <message>
        <source>The experiment was stopped before its running times were bounded.</source>
        <translation>Эксперимент остановлен раньше, чем было оценено время поиска.</translation>
    </message>
    <message>
        <source>The experiment was stopped before its bounds were complete.</source>
        <translation>Эксперимент остановлен раньше, чем были досчитаны оценки.</translation>
    </message>
    <message>
        <source>evaluations: the first population alone takes %1.</source>
        <translation>evaluations: одна только начальная популяция требует %1.</translation>
    </message>
    <message>
        <source>restart: the bounds hold for runs without restarts only.</source>
        <translation>restart: оценки верны только для запусков без перезапусков.</translation>
    </message>
    <message>
        <source>The prediction takes ga, steady-ga or es on bit strings.</source>
        <translation>Прогноз возможен для ga, steady-ga и es на битовых строках.</translation>
    </message>
    <message>
        <source>There is no prediction along %1 for this algorithm. Choose from: %2.</source>
        <translation>Для этого алгоритма нет прогноза по параметру %1. Выберите из: %2.</translation>
    </message>
    <message>
        <source>Expected iterations</source>
        <translation>Ожидаемое число итераций</translation>
    </message>
    <message>
        <source>Expected evaluations</source>
        <translation>Ожидаемое число вычислений</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Доля</translation>
    </message>
    <message>
        <source>Chance of presence</source>
        <translation>Вероятность присутствия</translation>
    </message>
    <message>
        <source>%1 at iteration %2</source>
        <translation>%1 на итерации %2</translation>
    </message>
    <message>
        <source>%1 when the evaluations are spent</source>
        <translation>%1 по исчерпании вычислений</translation>
    </message>
    <message>
        <source>The bounds single out no value here.</source>
        <translation>Здесь оценки не выделяют ни одного значения.</translation>
    </message>
    <message>
        <source>Feasible sets</source>
        <translation>Допустимая</translation>
    </message>
    <message>
        <source>With one parent, or without selection, the two bounds meet in the exact expected share.</source>
        <translation>При одном родителе или без селекции обе оценки сливаются в точную ожидаемую долю.</translation>
    </message>
    <message>
        <source>The expected share lies between the bounds, which are proved for this population size and this selection.</source>
        <translation>Ожидаемая доля лежит между оценками, доказанными для этой численности популяции и этой селекции.</translation>
    </message>
    <message>
        <source>No bounds for any population size: they hold for the generational GA without elitism only.</source>
        <translation>Оценок для любой численности нет: они верны только для ГА с полной заменой популяции без элиты.</translation>
    </message>
    <message>
        <source>No bounds: they need the binary encoding.</source>
        <translation>Оценок нет: для них нужна двоичная кодировка.</translation>
    </message>
    <message>
        <source>Chance that the level is present</source>
        <translation>Вероятность присутствия уровня</translation>
    </message>
    <message>
        <source>Also draw the wider bounds that hold for any population size. The lower one ignores selection, and the upper one is the limit of a large population.</source>
        <translation>Нарисовать и более широкие оценки, верные при любой численности популяции. Нижняя не учитывает селекцию, а верхняя — предел для большой популяции.</translation>
    </message>
    <message>
        <source>%1, classical bound</source>
        <translation>%1, классическая оценка</translation>
    </message>
    <message>
        <source>Level: %1</source>
        <translation>Уровень: %1</translation>
    </message>
    <message>
        <source>Evaluations to the level</source>
        <translation>Вычислений до уровня</translation>
    </message>
    <message>
        <source>Iterations to the level</source>
        <translation>Итераций до уровня</translation>
    </message>
    <message>
        <source>Measured mean</source>
        <translation>Измеренное среднее</translation>
    </message>
    <message>
        <source>The expected time to every level will appear here.</source>
        <translation>Здесь появится ожидаемое время до каждого уровня.</translation>
    </message>
    <message>
        <source>A level is present when at least one individual is in it.</source>
        <translation>Уровень присутствует, когда на нём есть хотя бы одна особь.</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Менять</translation>
    </message>
    <message>
        <source>The setting to vary. The others stay as they are on the left.</source>
        <translation>Какой параметр менять. Остальные остаются такими, как слева.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Значения</translation>
    </message>
    <message>
        <source>Separate the values by spaces, or leave this empty for the usual range.</source>
        <translation>Через пробел. Оставьте пустым для обычного диапазона.</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Прогноз</translation>
    </message>
    <message>
        <source>What to predict: the level&apos;s share of the population at the end, the chance that it is present then, or the expected time to reach it.</source>
        <translation>Доля уровня в популяции или вероятность его присутствия к концу запусков либо ожидаемое время его достижения.</translation>
    </message>
    <message>
        <source>Presence</source>
        <translation>Присутствие</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>The level&apos;s threshold; the nearest recorded one is taken.</source>
        <translation>Порог уровня; берётся ближайший из записанных.</translation>
    </message>
    <message>
        <source>Prediction for %1</source>
        <translation>Прогноз, пример %1</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Оценки</translation>
    </message>
    <message>
        <source>Measured mean, with 95% confidence</source>
        <translation>Измеренное среднее с 95%-м интервалом</translation>
    </message>
    <message>
        <source>Run the &amp;Best Value</source>
        <translation>Запустить &amp;лучшее</translation>
    </message>
    <message>
        <source>Computed %1 of %2 values…</source>
        <translation>Вычислено значений: %1 из %2…</translation>
    </message>
    <message>
        <source>Data with the &amp;Band as CSV…</source>
        <translation>Данные с &amp;полосой в CSV…</translation>
    </message>
    <message>
        <source>Note on %1: %2</source>
        <translation>Примечание к %1: %2</translation>
    </message>
    <message>
        <source>Line %1 has numbers, but stands above the header and is taken as a title.</source>
        <translation>В строке %1 есть числа, но она стоит над заголовком и считается названием.</translation>
    </message>
    <message>
        <source>There is no header, so the columns are taken as: %1.</source>
        <translation>Заголовка нет, поэтому столбцы понимаются так: %1.</translation>
    </message>
    <message>
        <source>These columns are ignored: %1.</source>
        <translation>Эти столбцы не учитываются: %1.</translation>
    </message>
    <message>
        <source>The file is not in UTF-8. Its letters are guessed as Windows-1251 or Latin-1, so check any names.</source>
        <translation>Файл не в UTF-8. Его буквы прочитаны предположительно как Windows-1251 или Latin-1, поэтому проверьте названия.</translation>
    </message>
    <message>
        <source>%1 behaves differently on %2 in the versions of Evoscope that made them, %3 and %4</source>
        <translation>Алгоритм %1 ведёт себя на примере %2 по-разному в версиях Evoscope %3 и %4, в которых получены эти результаты</translation>
    </message>
    <message>
        <source>The IOHprofiler format cannot hold runs without a feasible solution, so they are left out (count: %1). That flatters their algorithms.</source>
        <translation>Формат IOHprofiler не позволяет записать запуски без допустимого решения, поэтому они пропущены (всего: %1). Из-за этого их алгоритмы выглядят лучше, чем на самом деле.</translation>
    </message>
    <message>
        <source>By default Slurm allows no array index above %1, so each task does several shards in turn.</source>
        <translation>По умолчанию Slurm не допускает индексов массива больше %1, поэтому каждое задание выполняет несколько частей по очереди.</translation>
    </message>
    <message>
        <source>The file looks more like another format, but reads only as %1. Check that this is meant.</source>
        <translation>Файл больше похож на другой формат, но читается только как %1. Проверьте, так ли задумано.</translation>
    </message>
    <message>
        <source>The file is taken as %1. The same layout serves %2: choose with --problem, or File &gt; Read As.</source>
        <translation>Файл прочитан как %1. Тот же формат служит для задач %2: выберите через --problem или «Файл &gt; Прочитать как».</translation>
    </message>
    <message>
        <source>The child is feasible, and neither parent is.</source>
        <translation>Потомок допустим, хотя оба родителя недопустимы.</translation>
    </message>
    <message>
        <source>The loops at these vertices are ignored: %1.</source>
        <translation>Петли в этих вершинах не учитываются: %1.</translation>
    </message>
    <message>
        <source>These vertices have loops, so they are in every cover and in no independent set: %1.</source>
        <translation>В этих вершинах есть петли, поэтому они входят в любое покрытие и не входят ни в одно независимое множество: %1.</translation>
    </message>
    <message>
        <source>The weights of the edges are ignored: this problem weighs vertices.</source>
        <translation>Веса рёбер не учитываются: в этой задаче веса у вершин.</translation>
    </message>
    <message>
        <source>Vertex %1 has a loop.</source>
        <translation>В вершине %1 есть петля.</translation>
    </message>
    <message>
        <source>The loop at vertex %1 is not covered.</source>
        <translation>Петля в вершине %1 не покрыта.</translation>
    </message>
    <message>
        <source>Most numbers are unused, so only the vertices that an edge names are there.</source>
        <translation>Большинство номеров не используется, поэтому есть только вершины, названные в рёбрах.</translation>
    </message>
    <message>
        <source>Vertices that no edge names were added (count: %1): %2.</source>
        <translation>Добавлены вершины, не названные ни в одном ребре (всего: %1): %2.</translation>
    </message>
    <message>
        <source>The file counts its vertices from 0. Solutions count them from 1, and their tables have both.</source>
        <translation>В файле вершины нумеруются с 0. В решениях они нумеруются с 1, а в таблицах решений есть оба номера.</translation>
    </message>
    <message>
        <source>These vertices have several weights, and the last counts: %1.</source>
        <translation>У этих вершин несколько весов, и учитывается последний: %1.</translation>
    </message>
    <message>
        <source>Some edges are listed again (count: %1), and their weights add up.</source>
        <translation>Некоторые рёбра указаны повторно (всего: %1), и их веса складываются.</translation>
    </message>
    <message>
        <source>Some edges are listed again (count: %1). Each counts once.</source>
        <translation>Некоторые рёбра указаны повторно (всего: %1). Каждое учитывается один раз.</translation>
    </message>
    <message>
        <source>The weights of the vertices are ignored: a cut weighs its edges.</source>
        <translation>Веса вершин не учитываются: вес разреза складывается из весов рёбер.</translation>
    </message>
    <message>
        <source>No plan exists: the rules cannot all be kept.</source>
        <translation>Плана не существует: все ограничения выполнить невозможно.</translation>
    </message>
    <message>
        <source>Row %1 can be checked only to within %2, which may hide its coefficient %3. Scale the row, or make its numbers whole.</source>
        <translation>Строку %1 можно проверить лишь с точностью %2, из-за чего её коэффициент %3 может остаться незамеченным. Измените масштаб строки или сделайте её числа целыми.</translation>
    </message>
    <message>
        <source>The capacities would bind, and are ignored: a site holds %1, and the clients need %2. This is the uncapacitated problem.</source>
        <translation>Ограничения мощностей были бы существенны, но не учитываются: мощность пункта %1, а клиентам нужно %2. Решается задача без ограничений мощностей.</translation>
    </message>
    <message>
        <source>Some edges are listed again with another length (count: %1). The last counts, as in OR-Library.</source>
        <translation>Некоторые рёбра указаны повторно с другой длиной (всего: %1). Учитывается последняя, как в OR-Library.</translation>
    </message>
    <message>
        <source>The percent sign ends the formula, and what follows it is ignored.</source>
        <translation>Знак процента завершает формулу, и всё после него не учитывается.</translation>
    </message>
    <message>
        <source>The closing zeros and ones are taken for a solution, and ignored.</source>
        <translation>Заключительные нули и единицы приняты за решение и не учитываются.</translation>
    </message>
    <message>
        <source>The first line is taken as the number of items and the capacity.</source>
        <translation>Первая строка понимается как число предметов и вместимость.</translation>
    </message>
    <message>
        <source>The file names no source, so the paths start at vertex 1.</source>
        <translation>В файле не указан источник, поэтому пути начинаются в вершине 1.</translation>
    </message>
    <message>
        <source>Some lists repeat an index (count: %1). Each counts once.</source>
        <translation>В некоторых списках индекс повторяется (всего: %1). Каждый учитывается один раз.</translation>
    </message>
    <message>
        <source>No plan exists: the lots cannot be made to fit the stocks and demands.</source>
        <translation>Плана не существует: партии невозможно согласовать с запасами и спросом.</translation>
    </message>
    <message>
        <source>%1 and %2 may be one supplier, but are taken as two.</source>
        <translation>%1 и %2 могут быть одним поставщиком, но считаются двумя.</translation>
    </message>
    <message>
        <source>%1 and %2 may be one consumer, but are taken as two.</source>
        <translation>%1 и %2 могут быть одним потребителем, но считаются двумя.</translation>
    </message>
    <message>
        <source>An empty cost is taken as 0 in these lines: %1.</source>
        <translation>Пустая стоимость принята равной 0 в этих строках: %1.</translation>
    </message>
    <message>
        <source>The first line is taken for a city, but may be a header that numbers the columns.</source>
        <translation>Первая строка принята за город, но может быть заголовком с номерами столбцов.</translation>
    </message>
    <message>
        <source>expected %1 distances, one for each row, found %2.</source>
        <translation>число расстояний должно быть равно %1, по одному на строку; получено %2.</translation>
    </message>
    <message>
        <source>The table is square with zeros on its diagonal, so it is taken as distances. For numbered cities, add the header name,x,y.</source>
        <translation>Таблица квадратная, с нулями на диагонали, поэтому понимается как расстояния. Для пронумерованных городов добавьте заголовок name,x,y.</translation>
    </message>
    <message>
        <source>Table of distances</source>
        <translation>Таблица расстояний</translation>
    </message>
    <message>
        <source>GEO coordinates are read as degrees and minutes, but some have more than 60 minutes. They may be decimal degrees.</source>
        <translation>Координаты GEO читаются как градусы и минуты, но в некоторых больше 60 минут. Возможно, это десятичные градусы.</translation>
    </message>
    <message>
        <source>This format&apos;s rounding makes the distances 0 or 1. Multiply the coordinates, or give them as a table with the header x,y.</source>
        <translation>Округление в этом формате делает расстояния равными 0 или 1. Умножьте координаты или задайте их таблицей с заголовком x,y.</translation>
    </message>
    <message>
        <source>The cities lie so close together that this format&apos;s rounding to whole numbers changes their distances much.</source>
        <translation>Города расположены так близко, что округление до целых в этом формате сильно меняет расстояния.</translation>
    </message>
    <message>
        <source>What follows EOF in line %1 is ignored.</source>
        <translation>Всё, что следует за EOF в строке %1, не учитывается.</translation>
    </message>
    <message>
        <source>The type is TSP, but the matrix is not symmetric. It is solved as it stands.</source>
        <translation>Указан тип TSP, но матрица несимметрична. Задача решается с этой матрицей как есть.</translation>
    </message>
    <message>
        <source>The matrix is ignored, as EDGE_WEIGHT_TYPE is not EXPLICIT.</source>
        <translation>Матрица не учитывается, так как EDGE_WEIGHT_TYPE не равен EXPLICIT.</translation>
    </message>
    <message>
        <source>GLPK finds no point in the linear relaxation.</source>
        <translation>GLPK не находит ни одной точки в линейной релаксации.</translation>
    </message>
    <message>
        <source>Not proved: the search reached its limit on nodes.</source>
        <translation>Не доказано: поиск достиг предела числа узлов.</translation>
    </message>
    <message>
        <source>Not proved: GLPK&apos;s word cannot be trusted with numbers of this range, and the search that checks every step reached its limit on nodes.</source>
        <translation>Не доказано: при таком разбросе чисел ответу GLPK доверять нельзя, а поиск с проверкой каждого шага достиг предела числа узлов.</translation>
    </message>
    <message>
        <source>The objective&apos;s right-hand side is taken as minus its constant, which is then %1. Some programs take the other sign.</source>
        <translation>Правая часть целевой функции понимается как её константа с обратным знаком, то есть константа равна %1. Некоторые программы берут другой знак.</translation>
    </message>
    <message>
        <source>The objective is the row %1. These other rows of type N are ignored: %2.</source>
        <translation>Целевая функция — строка %1. Остальные строки типа N не учитываются: %2.</translation>
    </message>
    <message>
        <source>Integer variables without an upper bound are taken as 0 or 1 (count: %1), such as %2.</source>
        <translation>Целочисленные переменные без верхней границы считаются равными 0 или 1 (всего: %1), например %2.</translation>
    </message>
    <message>
        <source>All from line %1 on follows ENDATA, and is ignored.</source>
        <translation>Всё начиная со строки %1 следует за ENDATA и не учитывается.</translation>
    </message>
    <message>
        <source>%1 gives quadratic terms, and a binary program must be linear.</source>
        <translation>%1 задаёт квадратичные члены, а булева задача должна быть линейной.</translation>
    </message>
    <message>
        <source>line %1 has given %2 this bound already.</source>
        <translation>эта граница для %2 уже задана в строке %1.</translation>
    </message>
    <message>
        <source>The graph&apos;s loops are ignored (count: %1).</source>
        <translation>Петли графа не учитываются (всего: %1).</translation>
    </message>
    <message>
        <source>Feasible solutions only, or all bit strings with the infeasible ones ranked last. The bounds and the studies need the binary encoding.</source>
        <translation>Только допустимые решения или все битовые строки, причём недопустимые считаются худшими. Для оценок и исследований нужна двоичная кодировка.</translation>
    </message>
    <message>
        <source>--%1 needs a saved workbench, which run --save or the window makes. %2 is none.</source>
        <translation>Для --%1 нужна сохранённая работа, которую создаёт run --save или окно. %2 ею не является.</translation>
    </message>
    <message>
        <source>%1 holds no experiments.</source>
        <translation>В %1 нет экспериментов.</translation>
    </message>
    <message>
        <source>There is no experiment %1. The experiments are:</source>
        <translation>Эксперимента %1 нет. Есть такие:</translation>
    </message>
    <message>
        <source>Solutions and fronts of different instances make no one table. Choose with --experiment.</source>
        <translation>Решения и фронты разных примеров не сводятся в одну таблицу. Выберите с помощью --experiment.</translation>
    </message>
    <message>
        <source>From a workbench: the JSON report, as from run.</source>
        <translation>Из сохранённой работы: отчёт JSON, как у run.</translation>
    </message>
    <message>
        <source>From a workbench: only this one, by its name or its number from 1. May be repeated.</source>
        <translation>Из сохранённой работы: только этот эксперимент, по имени или номеру с 1. Можно повторять.</translation>
    </message>
    <message>
        <source>Print the summary and tests of a result file or a saved workbench, or write its tables.</source>
        <translation>Вывести сводку и тесты файла результатов или сохранённой работы либо записать их таблицы.</translation>
    </message>
    <message>
        <source>%1 is a saved workbench. Open it in the window, or use export.</source>
        <translation>%1 — сохранённая работа. Откройте её в окне или воспользуйтесь export.</translation>
    </message>
    <message>
        <source>Save the results with their instance, for the window and for export.</source>
        <translation>Сохранить результаты вместе с примером, для окна и для export.</translation>
    </message>
    <message>
        <source>An evaluation</source>
        <translation>Одно вычисление</translation>
    </message>
    <message>
        <source>%1, gap %2 from %3</source>
        <translation>%1, отклонение %2 от %3</translation>
    </message>
    <message>
        <source>One &amp;Column: 85 × 60 mm</source>
        <translation>Одна &amp;колонка: 85 × 60 мм</translation>
    </message>
    <message>
        <source>&amp;Slide: 238 × 143 mm</source>
        <translation>&amp;Слайд: 238 × 143 мм</translation>
    </message>
    <message>
        <source>evaluations or seconds or, for a workbench, iterations. The fair one if left out.</source>
        <translation>evaluations или seconds, а для сохранённой работы и iterations. По умолчанию та ось, на которой сравнение честно.</translation>
    </message>
    <message>
        <source>Of a workbench: the one to select, by its name or its number from 1.</source>
        <translation>В сохранённой работе: какой эксперимент выбрать, по имени или номеру с 1.</translation>
    </message>
    <message>
        <source>Of a workbench: the thresholds or gaps to plot.</source>
        <translation>В сохранённой работе: пороги или отклонения для графика.</translation>
    </message>
    <message>
        <source>This figure is empty.</source>
        <translation>Этот рисунок пуст.</translation>
    </message>
    <message>
        <source>Save &amp;Instance As…</source>
        <translation>Сохранить &amp;пример как…</translation>
    </message>
    <message>
        <source>The language changes when Evoscope starts again.</source>
        <translation>Язык сменится при следующем запуске Evoscope.</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>Со&amp;здать</translation>
    </message>
    <message>
        <source>Open an Instance or Saved Work</source>
        <translation>Открыть пример или сохранённую работу</translation>
    </message>
    <message>
        <source>Save the instances, settings and results in one file</source>
        <translation>Сохранить примеры, параметры и результаты в одном файле</translation>
    </message>
    <message>
        <source>The runs of the batch are repeated from their seeds.</source>
        <translation>Запуски пакета повторяются с теми же начальными числами.</translation>
    </message>
    <message>
        <source>The last window&apos;s work does not open, and is kept as %1. %2</source>
        <translation>Работа из прошлого окна не открывается и сохранена как %1. %2</translation>
    </message>
    <message>
        <source>The work cannot be kept for the next start, so save it yourself. %1</source>
        <translation>Не удаётся автоматически сохранить работу до следующего запуска программы, поэтому сохраните её сами. %1</translation>
    </message>
    <message>
        <source>These runs differ from those of the batch, because they depend on elapsed time.</source>
        <translation>Эти запуски отличаются от запусков пакета, так как их ход зависит от затраченного времени.</translation>
    </message>
    <message>
        <source>Save the Workbench</source>
        <translation>Сохранить работу</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>Работа</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Открывается %1…</translation>
    </message>
    <message>
        <source>Opened %1.</source>
        <translation>Открыт файл %1.</translation>
    </message>
    <message>
        <source>There is no such experiment. The experiments are: %1. The instances are: %2.</source>
        <translation>Такого эксперимента нет. Эксперименты: %1. Примеры: %2.</translation>
    </message>
    <message>
        <source>There is no figure %1. The figures are: %2.</source>
        <translation>Рисунка %1 нет. Есть такие: %2.</translation>
    </message>
    <message>
        <source>This experiment has no figure %1.</source>
        <translation>У этого эксперимента нет рисунка %1.</translation>
    </message>
    <message>
        <source>These results are too large to be saved.</source>
        <translation>Эти результаты слишком велики для сохранения.</translation>
    </message>
    <message>
        <source>the packed results are damaged.</source>
        <translation>упакованные результаты повреждены.</translation>
    </message>
    <message>
        <source>Gap to goal, %</source>
        <translation>Отклонение от цели, %</translation>
    </message>
    <message>
        <source>one objective value</source>
        <translation>одно значение целевой функции</translation>
    </message>
    <message>
        <source>a solved subproblem</source>
        <translation>решение подзадачи</translation>
    </message>
    <message>
        <source>a long stretch of local search</source>
        <translation>долгий локальный поиск</translation>
    </message>
    <message>
        <source>one step of the search</source>
        <translation>один шаг поиска</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 у «%2»</translation>
    </message>
    <message>
        <source>different work in each algorithm</source>
        <translation>разная работа в разных алгоритмах</translation>
    </message>
    <message>
        <source>Only seconds compare fairly: an evaluation is %1.</source>
        <translation>Честно сравнивать можно только по секундам: одно вычисление — это %1.</translation>
    </message>
    <message>
        <source>Evaluations in an iteration: %1.</source>
        <translation>Вычислений за итерацию: %1.</translation>
    </message>
    <message>
        <source>An evaluation here is %1.</source>
        <translation>Одно вычисление здесь — это %1.</translation>
    </message>
    <message>
        <source>Settings differ: %1.</source>
        <translation>Параметры различаются: %1.</translation>
    </message>
    <message>
        <source>The seeds no longer give the same runs, so only round thresholds are known. To get others, list them in the setting Levels and run again.</source>
        <translation>Прежние начальные числа больше не дают тех же запусков, поэтому известны только круглые пороги. Чтобы получить другие, перечислите их в параметре «Уровни» и повторите эксперимент.</translation>
    </message>
    <message>
        <source>No experiments are on show. Press Run first.</source>
        <translation>Ни один эксперимент не показан. Сначала нажмите «Пуск».</translation>
    </message>
    <message>
        <source>The first run of this row is missing or has failed.</source>
        <translation>Первый запуск этой строки отсутствует или завершился ошибкой.</translation>
    </message>
    <message>
        <source>These runs cannot be repeated: the instance %1 has changed.</source>
        <translation>Эти запуски нельзя повторить: пример %1 изменился.</translation>
    </message>
    <message>
        <source>These runs cannot be repeated: the algorithm has changed since version %1.</source>
        <translation>Эти запуски нельзя повторить: алгоритм изменился после версии %1.</translation>
    </message>
    <message>
        <source>the best known value, %1</source>
        <translation>лучшего известного значения %1</translation>
    </message>
    <message>
        <source>the optimum, %1</source>
        <translation>оптимума %1</translation>
    </message>
    <message>
        <source>the proved bound, %1</source>
        <translation>доказанной границы %1</translation>
    </message>
    <message>
        <source>No bounds: the theory of levels does not cover this algorithm.</source>
        <translation>Оценок нет: теория уровней не охватывает этот алгоритм.</translation>
    </message>
    <message>
        <source>%1 is cut off in line %2, so it cannot be opened. Use an earlier copy.</source>
        <translation>Файл %1 оборван в строке %2, и открыть его нельзя. Возьмите более раннюю копию.</translation>
    </message>
    <message>
        <source>expected the end of the file.</source>
        <translation>ожидается конец файла.</translation>
    </message>
    <message>
        <source>expected %1 to be %2.</source>
        <translation>ожидается, что %1 равно %2.</translation>
    </message>
    <message>
        <source>The text of %1 was not kept, so it cannot be saved.</source>
        <translation>Текст %1 не хранится в памяти, поэтому сохранить его нельзя.</translation>
    </message>
    <message>
        <source>Bars: 95% confidence</source>
        <translation>Отрезки: 95%-й интервал</translation>
    </message>
    <message>
        <source>The runs spent different budgets, from %1 to %2 seconds.</source>
        <translation>Запуски потратили разное время: от %1 до %2 с.</translation>
    </message>
    <message>
        <source>The runs spent different budgets, from %1 to %2 evaluations.</source>
        <translation>Запуски потратили разное число вычислений: от %1 до %2.</translation>
    </message>
    <message>
        <source>Repeats the runs of the selected row from their seeds, with their levels, solutions and settings. A double-click on a row does the same.</source>
        <translation>Повторяет запуски выбранной строки с теми же начальными числами и показывает их уровни, решения и параметры. То же делает двойной щелчок по строке.</translation>
    </message>
    <message>
        <source>The experiments on show are summed up and tested here once they have ended.</source>
        <translation>Здесь появятся сводка и тесты для показанных экспериментов, когда они закончатся.</translation>
    </message>
    <message>
        <source>The plot in view will appear here.</source>
        <translation>Здесь появится текущий график.</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 мм</translation>
    </message>
    <message>
        <source>%1, at about its true size</source>
        <translation>%1, примерно в натуральную величину</translation>
    </message>
    <message>
        <source>%1, at %2 of its size</source>
        <translation>%1, в масштабе %2</translation>
    </message>
    <message>
        <source>Jitter is smoothed</source>
        <translation>Колебания сглажены</translation>
    </message>
    <message>
        <source>Best so far, median of runs</source>
        <translation>Рекорд, медиана по запускам</translation>
    </message>
    <message>
        <source>Middle half of runs</source>
        <translation>Между квартилями</translation>
    </message>
    <message>
        <source>The first values are off the plot; Log y shows them.</source>
        <translation>Первые значения лежат за краем графика; их покажет кнопка «Лог. y».</translation>
    </message>
    <message>
        <source>No feasible solution has been found, so no level has been reached.</source>
        <translation>Допустимое решение не найдено, поэтому ни один уровень не достигнут.</translation>
    </message>
    <message>
        <source>Gaps are from the best known value, %1.</source>
        <translation>Отклонения отсчитаны от лучшего известного значения %1.</translation>
    </message>
    <message>
        <source>Gaps are from the bound, %1.</source>
        <translation>Отклонения отсчитаны от границы %1.</translation>
    </message>
    <message>
        <source>Only the first %1 levels are drawn.</source>
        <translation>Показаны только первые уровни (%1).</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <comment>a gap</comment>
        <translation>%1 от %2</translation>
    </message>
    <message>
        <source>--decimal-comma is for the tables of runs, curves, the summary and the tests only.</source>
        <translation>--decimal-comma действует только на таблицы запусков, кривых, сводки и тестов.</translation>
    </message>
    <message>
        <source>From a workbench: these thresholds or gaps in place of the recorded levels, or auto for the rows of the heat map.</source>
        <translation>Из сохранённой работы: эти пороги или отклонения вместо записанных уровней; auto даёт строки тепловой карты.</translation>
    </message>
    <message>
        <source>%1 has changes that are not saved. Save them first?</source>
        <translation>В %1 есть несохранённые изменения. Сначала сохранить их?</translation>
    </message>
    <message>
        <source>A batch reads its instances from their files, and %1 is gone. File &gt; Save Instance As writes it again.</source>
        <translation>Пакет читает примеры из их файлов, а файла %1 больше нет. Его можно записать снова: «Файл &gt; Сохранить пример как».</translation>
    </message>
    <message>
        <source>A comma always separates two thresholds. Write numbers as 7600 or 0.5.</source>
        <translation>Запятая всегда разделяет два порога. Пишите числа как 7600 или 0.5.</translation>
    </message>
    <message>
        <source>Let a script run the program that it names as its command.</source>
        <translation>Разрешить скрипту запустить программу, указанную в нём в качестве команды.</translation>
    </message>
    <message>
        <source>The evaluations to the goal grow as %1.</source>
        <translation>Число вычислений до цели растёт как %1.</translation>
    </message>
    <message>
        <source>--scaling-csv needs a sweep of the instance, such as --sweep n=10..160*2.</source>
        <translation>Для --scaling-csv нужна серия по параметру примера, например --sweep n=10..160*2.</translation>
    </message>
    <message>
        <source>This needs a generator or script at several sizes, as in onemax:n=10..160*2.</source>
        <translation>Нужен генератор или скрипт в нескольких размерах, например onemax:n=10..160*2.</translation>
    </message>
    <message>
        <source>Run once for each value of a setting, or of a parameter of the generator or script. The word tournament or population alone gives the sweep that shows its theorem.</source>
        <translation>Выполнить эксперимент для каждого значения параметра алгоритма, генератора или скрипта. Слово tournament или population без значений даёт серию, которая иллюстрирует соответствующую теорему.</translation>
    </message>
    <message>
        <source>For a sweep of the instance: write the evaluations to the optimum at each value.</source>
        <translation>Для серии по параметру примера: записать число вычислений до оптимума при каждом значении.</translation>
    </message>
    <message>
        <source>For scaling: a formula to draw, such as e*n*ln(n).</source>
        <translation>Для scaling: формула для кривой, например e*n*ln(n).</translation>
    </message>
    <message>
        <source>&amp;Write a Function</source>
        <translation>Написать &amp;функцию</translation>
    </message>
    <message>
        <source>Correct the script first.</source>
        <translation>Сначала исправьте скрипт.</translation>
    </message>
    <message>
        <source>Open a Script</source>
        <translation>Открыть скрипт</translation>
    </message>
    <message>
        <source>%1 is no script. Expected a Lua file of at most 1 MiB.</source>
        <translation>%1 — не скрипт. Ожидается файл Lua не больше 1 МиБ.</translation>
    </message>
    <message>
        <source>A template. Change it as you like.</source>
        <translation>Шаблон. Меняйте его как угодно.</translation>
    </message>
    <message>
        <source>Save the Script</source>
        <translation>Сохранить скрипт</translation>
    </message>
    <message>
        <source>Lua script</source>
        <translation>Скрипт Lua</translation>
    </message>
    <message>
        <source>Runs at each value</source>
        <translation>Запусков на значение</translation>
    </message>
    <message>
        <source>The optimum of %1 is not known. A script can name it as optimum. Otherwise untick the box, and the budget in the forms is used.</source>
        <translation>Оптимум примера %1 неизвестен. Скрипт может указать его в optimum. Иначе снимите флажок, и будет взят бюджет из формы.</translation>
    </message>
    <message>
        <source>For &amp;all %1 experiments on show, not only the one in the forms</source>
        <translation>Для &amp;всех показанных экспериментов (%1), а не только заданного в форме</translation>
    </message>
    <message>
        <source>Run &amp;until the optimum is found</source>
        <translation>Работать &amp;до нахождения оптимума</translation>
    </message>
    <message>
        <source>A range works too: 10..50:10 adds 10, and 8..128*2 doubles.</source>
        <translation>Можно задать диапазон: 10..50:10 прибавляет 10, а 8..128*2 удваивает.</translation>
    </message>
    <message>
        <source>Problem: %1</source>
        <translation>Задача: %1</translation>
    </message>
    <message>
        <source>Problem &amp;Sizes…</source>
        <translation>Раз&amp;меры задачи…</translation>
    </message>
    <message>
        <source>Plot the running time against a parameter of the generator or script</source>
        <translation>Построить график времени работы в зависимости от параметра генератора или скрипта</translation>
    </message>
    <message>
        <source>This window has work that is not saved in any file. Save it first?</source>
        <translation>В этом окне есть работа, не сохранённая в файле. Сохранить её?</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Верхняя граница</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Показатель</translation>
    </message>
    <message>
        <source>%1 of %2 at %3=%4 (%5)</source>
        <translation>%1 из %2 при %3=%4 (%5)</translation>
    </message>
    <message>
        <source>Where the optimum is not known, the goal is the best value that any run found.</source>
        <translation>Где оптимум неизвестен, цель — лучшее значение, найденное каким-либо запуском.</translation>
    </message>
    <message>
        <source>Running time against size as CSV</source>
        <translation>Зависимость времени от размера в CSV</translation>
    </message>
    <message>
        <source>target: the optimum of %1 is not known. Give it as best-known or, in a script, as optimum.</source>
        <translation>target: оптимум примера %1 неизвестен. Задайте его в best-known или, в скрипте, в optimum.</translation>
    </message>
    <message>
        <source>This needs the script and its tables as files, and %1 is not on the disk as it is here. Save the script first.</source>
        <translation>Для этого скрипт и его таблицы нужны в виде файлов, а %1 на диске отсутствует или отличается. Сначала сохраните скрипт.</translation>
    </message>
    <message>
        <source>A run ends once it has a solution with this objective value or a better one. The word optimum stands for the optimum or the best known value.</source>
        <translation>Запуск заканчивается, получив решение с таким или лучшим значением целевой функции. Слово optimum означает оптимум или лучшее известное значение.</translation>
    </message>
    <message>
        <source>The optimum</source>
        <translation>Оптимум</translation>
    </message>
    <message>
        <source>%1 has no parameter %2.</source>
        <translation>У примера %1 нет параметра %2.</translation>
    </message>
    <message>
        <source>Expected from 1 to %1 values, such as 10,20,50 or 10..160*2.</source>
        <translation>Ожидается от 1 до %1 значений, например 10,20,50 или 10..160*2.</translation>
    </message>
    <message>
        <source>%1 wants to run the program: %2. If you trust it, give --allow-command or, in the window, press Run and agree.</source>
        <translation>Скрипт %1 хочет запустить программу: %2. Если вы ему доверяете, укажите --allow-command или, в окне, нажмите «Пуск» и дайте согласие.</translation>
    </message>
    <message>
        <source>there is no program %1. Give each word in quotes of its own, and &quot;./name&quot; for a program beside the script.</source>
        <translation>нет программы %1. Заключите каждое слово в отдельные кавычки, а для программы рядом со скриптом пишите &quot;./имя&quot;.</translation>
    </message>
    <message>
        <source>%1 could not be started in %2: %3.</source>
        <translation>не удалось запустить %1 в %2: %3.</translation>
    </message>
    <message>
        <source>expected one line for each genotype, but the command also wrote %1. Send other output to standard error.</source>
        <translation>ожидается одна строка на генотип, но команда вывела ещё %1. Прочий вывод направляйте в поток ошибок.</translation>
    </message>
    <message>
        <source>the command crashed.</source>
        <translation>команда аварийно завершилась.</translation>
    </message>
    <message>
        <source>the command ended with exit code %1 and no answer.</source>
        <translation>команда завершилась с кодом %1, не дав ответа.</translation>
    </message>
    <message>
        <source>the command gave no answer in %1 s. It must end its line and flush its output. If it needs longer, set timeout in the script.</source>
        <translation>команда не ответила за %1 с. Она должна закончить строку и сбросить буфер вывода. Если ей нужно больше времени, задайте в скрипте timeout.</translation>
    </message>
    <message>
        <source>Its last message: %1.</source>
        <translation>Её последнее сообщение: %1.</translation>
    </message>
    <message>
        <source>a finite number</source>
        <translation>конечное число</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Ход</translation>
    </message>
    <message>
        <source>A move takes two places. It exchanges their numbers, carries one number to the other place, or reverses all between them.</source>
        <translation>Ход затрагивает две позиции. Он меняет их числа местами, переносит одно число на другую позицию или обращает порядок чисел между ними.</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Обмен</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Вставка</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Обращение</translation>
    </message>
    <message>
        <source>Any of these</source>
        <translation>Любой из них</translation>
    </message>
    <message>
        <source>Expected %1 genes, found %2.</source>
        <translation>Число генов должно быть равно %1, получено %2.</translation>
    </message>
    <message>
        <source>Expected genes from %1 to %2, found %3.</source>
        <translation>Ожидаются гены от %1 до %2, получено %3.</translation>
    </message>
    <message>
        <source>The genes were: %1</source>
        <translation>Гены были такими: %1</translation>
    </message>
    <message>
        <source>expected %1 to be %2, found %3</source>
        <translation>ожидается, что %1 — %2, получено %3</translation>
    </message>
    <message>
        <source>expected a program and its arguments, in at most 500 printable characters</source>
        <translation>ожидаются программа и её аргументы, не более 500 печатных символов</translation>
    </message>
    <message>
        <source>read tables once, outside the function</source>
        <translation>читайте таблицы один раз, вне функции</translation>
    </message>
    <message>
        <source>a command is named as in maximize = command(&quot;python3&quot;, &quot;model.py&quot;)</source>
        <translation>команда задаётся так: maximize = command(&quot;python3&quot;, &quot;model.py&quot;)</translation>
    </message>
    <message>
        <source>expected one function, maximize(x) or minimize(x), without the word local</source>
        <translation>ожидается одна функция, maximize(x) или minimize(x), без слова local</translation>
    </message>
    <message>
        <source>expected the function to return %1, found %2</source>
        <translation>ожидается, что функция вернёт %1, получено %2</translation>
    </message>
    <message>
        <source>this call could take too long or too much memory for a script</source>
        <translation>этот вызов может занять слишком много времени или памяти для скрипта</translation>
    </message>
    <message>
        <source>%1 is not available to scripts here</source>
        <translation>%1 здесь недоступно скриптам</translation>
    </message>
    <message>
        <source>the script needs more than %1 MiB of memory.</source>
        <translation>скрипту нужно больше %1 МиБ памяти.</translation>
    </message>
    <message>
        <source>the script was still at this line after %1 s. Is there an endless loop?</source>
        <translation>через %1 с скрипт всё ещё был на этой строке. Нет ли бесконечного цикла?</translation>
    </message>
    <message>
        <source>the script raised an error without a text.</source>
        <translation>скрипт вызвал ошибку без текста.</translation>
    </message>
    <message>
        <source>a table must lie beside the script, so save the script first</source>
        <translation>таблица должна лежать рядом со скриптом, поэтому сначала сохраните скрипт</translation>
    </message>
    <message>
        <source>there is no table %1 in the folder of the script</source>
        <translation>в папке скрипта нет таблицы %1</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1 больше предела в %2 МиБ.</translation>
    </message>
    <message>
        <source>Expected a formula such as e*n*ln(n) or n^2/2, found %1. Its variables can be: %2.</source>
        <translation>Ожидается формула вроде e*n*ln(n) или n^2/2, получено %1. Возможные переменные: %2.</translation>
    </message>
    <message>
        <source>the function gave %1 and then %2 for the same genes, so no bounds hold for it. If that is meant, add the line noisy = true.</source>
        <translation>для одних и тех же генов функция дала %1, а затем %2, поэтому оценки для неё неверны. Если так и задумано, добавьте строку noisy = true.</translation>
    </message>
    <message>
        <source>The script says so.</source>
        <translation>Так сообщает скрипт.</translation>
    </message>
    <message>
        <source>Several searches in turn</source>
        <translation>Несколько поисков по очереди</translation>
    </message>
    <message>
        <source>Annealing, the (1+1) EA and iterated local search take turns, with equal shares of the evaluations.</source>
        <translation>Отжиг, (1+1)-ЭА и итеративный локальный поиск работают по очереди, деля вычисления поровну.</translation>
    </message>
    <message>
        <source>Annealing, tabu search, the (1+1) EA and a GA take turns, with equal shares of the evaluations.</source>
        <translation>Отжиг, поиск с запретами, (1+1)-ЭА и ГА работают по очереди, деля вычисления поровну.</translation>
    </message>
    <message>
        <source>Values of a gene</source>
        <translation>Значений гена</translation>
    </message>
    <message>
        <source>Named optimum</source>
        <translation>Заявленный оптимум</translation>
    </message>
    <message>
        <source>The script puts it %1 from feasible.</source>
        <translation>По скрипту расстояние до допустимости равно %1.</translation>
    </message>
    <message>
        <source>No bounds: the function can give two values for one genotype.</source>
        <translation>Оценок нет: функция может дать два значения для одного генотипа.</translation>
    </message>
    <message>
        <source>No bounds: evaluating every genotype could take long. Set bounds=enumerate to have it done.</source>
        <translation>Оценок нет: вычисление всех генотипов может занять много времени. Задайте bounds=enumerate, чтобы выполнить его.</translation>
    </message>
    <message>
        <source>the optimum is named as %1, but the best of all genotypes has %2.</source>
        <translation>оптимум заявлен как %1, но у лучшего из всех генотипов значение %2.</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>Ген</translation>
    </message>
    <message>
        <source>Seeds math.random while the script makes its data.</source>
        <translation>Инициализирует math.random, пока скрипт создаёт свои данные.</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Скрипт</translation>
    </message>
    <message>
        <source>A Lua file. Each of its lines such as n = n or 20 is a further setting.</source>
        <translation>Файл Lua. Каждая его строка вида n = n or 20 — ещё один параметр.</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Шаблон</translation>
    </message>
    <message>
        <source>A script that comes with the program, in place of a file.</source>
        <translation>Скрипт из поставки программы вместо файла.</translation>
    </message>
    <message>
        <source>Your own function</source>
        <translation>Своя функция</translation>
    </message>
    <message>
        <source>A Lua script names its genes, and a function of them to maximise or minimise.</source>
        <translation>Скрипт на Lua задаёт гены и функцию от них, которую нужно максимизировать или минимизировать.</translation>
    </message>
    <message>
        <source>template: give a file or a template, not both.</source>
        <translation>template: задайте либо файл, либо шаблон.</translation>
    </message>
    <message>
        <source>on bits</source>
        <translation>для битов</translation>
    </message>
    <message>
        <source>on integers</source>
        <translation>для целых чисел</translation>
    </message>
    <message>
        <source>on permutations</source>
        <translation>для перестановок</translation>
    </message>
    <message>
        <source>A parameter of the script.</source>
        <translation>Параметр скрипта.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>По умолчанию: %1.</translation>
    </message>
    <message>
        <source>a parameter cannot be called %1. Give it another name.</source>
        <translation>параметр не может называться %1. Дайте ему другое имя.</translation>
    </message>
    <message>
        <source>Count the ones</source>
        <translation>Подсчёт единиц</translation>
    </message>
    <message>
        <source>Traps</source>
        <translation>Ловушки</translation>
    </message>
    <message>
        <source>Royal road</source>
        <translation>Королевская дорога</translation>
    </message>
    <message>
        <source>Number partitioning</source>
        <translation>Разбиение чисел</translation>
    </message>
    <message>
        <source>Subset sum, with a constraint</source>
        <translation>Сумма подмножества, с ограничением</translation>
    </message>
    <message>
        <source>N queens</source>
        <translation>N ферзей</translation>
    </message>
    <message>
        <source>Graph colouring</source>
        <translation>Раскраска графа</translation>
    </message>
    <message>
        <source>Quadratic assignment</source>
        <translation>Квадратичная задача о назначениях</translation>
    </message>
    <message>
        <source>Flow shop</source>
        <translation>Конвейерное расписание</translation>
    </message>
    <message>
        <source>It searches all bit strings, with the infeasible ones ranked last.</source>
        <translation>Поиск идёт по всем битовым строкам, причём недопустимые считаются худшими.</translation>
    </message>
    <message>
        <source>Self-adjusting (1+(λ,λ)) GA</source>
        <translation>Самонастраивающийся (1+(λ,λ))-ГА</translation>
    </message>
    <message>
        <source>Makes λ strong mutants, and crosses the best with the parent λ times to keep only its good genes. λ falls after a success and grows otherwise.</source>
        <translation>Создаёт сильной мутацией λ мутантов и λ раз скрещивает лучшего с родителем, чтобы оставить только его полезные гены. После успеха λ убывает, иначе растёт.</translation>
    </message>
    <message>
        <source>Update factor (F)</source>
        <translation>Множитель (F)</translation>
    </message>
    <message>
        <source>A success divides λ by F. A failure multiplies it by the fourth root of F.</source>
        <translation>Успех делит λ на F. Неудача умножает λ на корень четвёртой степени из F.</translation>
    </message>
    <message>
        <source>Largest λ</source>
        <translation>Наибольшее λ</translation>
    </message>
    <message>
        <source>λ stays at or below this, and at or below the number of bits.</source>
        <translation>λ не превышает ни этого числа, ни числа битов.</translation>
    </message>
    <message>
        <source>UMDA</source>
        <translation>UMDA</translation>
    </message>
    <message>
        <source>Counts how often each bit is 1 among the fittest individuals, and draws the next generation from those frequencies.</source>
        <translation>Считает, как часто каждый бит равен 1 у самых приспособленных особей, и порождает следующее поколение по этим частотам.</translation>
    </message>
    <message>
        <source>Share selected</source>
        <translation>Доля отбираемых</translation>
    </message>
    <message>
        <source>The share of the population, the fittest first, that the frequencies are taken from.</source>
        <translation>Доля популяции, начиная с самых приспособленных, по которой считаются частоты.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Отступ</translation>
    </message>
    <message>
        <source>No frequency comes closer than this to 0 or to 1, so that no bit is lost for good.</source>
        <translation>Частота не подходит к 0 или 1 ближе этого, чтобы ни один бит не был потерян навсегда.</translation>
    </message>
    <message>
        <source>(1+1) EA</source>
        <translation>(1+1)-ЭА</translation>
    </message>
    <message>
        <source>Mutates its one solution, each gene with the chance 1/n, and keeps the child unless it is worse.</source>
        <translation>Изменяет каждый ген единственного решения с вероятностью 1/n и оставляет потомка, если он не хуже.</translation>
    </message>
    <message>
        <source>Randomised local search</source>
        <translation>Случайный локальный поиск</translation>
    </message>
    <message>
        <source>Changes exactly one gene, chosen at random, and keeps the change unless it is for the worse.</source>
        <translation>Меняет ровно один случайно выбранный ген и оставляет изменение, если решение не стало хуже.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Температура</translation>
    </message>
    <message>
        <source>Start temperature</source>
        <translation>Начальная температура</translation>
    </message>
    <message>
        <source>End temperature</source>
        <translation>Конечная температура</translation>
    </message>
    <message>
        <source>Cooling, sweeps</source>
        <translation>Охлаждение, проходов</translation>
    </message>
    <message>
        <source>The length of the first cooling. After it the search starts afresh, and cools for twice as long.</source>
        <translation>Длина первого охлаждения. После него поиск начинается заново и охлаждается вдвое дольше.</translation>
    </message>
    <message>
        <source>Makes random moves, and takes a worse one with a chance that falls as it cools. A sweep tries as many moves as there are genes.</source>
        <translation>Делает случайные ходы и принимает ухудшающий с вероятностью, которая падает при охлаждении. За проход пробуется столько ходов, сколько генов.</translation>
    </message>
    <message>
        <source>Random search</source>
        <translation>Случайный поиск</translation>
    </message>
    <message>
        <source>Each iteration draws a new solution, as other algorithms draw their first. Any search that learns should beat it.</source>
        <translation>Каждая итерация порождает новое решение так же, как другие алгоритмы — первое. Любой обучающийся поиск должен его превзойти.</translation>
    </message>
    <message>
        <source>Tenure</source>
        <translation>Срок запрета</translation>
    </message>
    <message>
        <source>For how many moves a gene that was moved stays tabu. With auto, each move draws a number from 1 to 3 + n/8.</source>
        <translation>Сколько ходов изменённый ген остаётся под запретом. При auto для каждого хода выбирается число от 1 до 3 + n/8.</translation>
    </message>
    <message>
        <source>Tries a move for each gene and makes the best, even if it is worse. Genes that were moved lately are tabu.</source>
        <translation>Пробует по одному ходу для каждого гена и делает лучший, даже если он ухудшает решение. Недавно изменённые гены под запретом.</translation>
    </message>
    <message>
        <source>Bitwise mutation changes each gene independently. Point mutation changes one gene at most. Heavy-tailed mutation draws a rate for each child, now and then a high one.</source>
        <translation>Побитовая мутация меняет каждый ген независимо. Точечная меняет не более одного гена. Мутация с тяжёлым хвостом выбирает вероятность для каждого потомка, изредка высокую.</translation>
    </message>
    <message>
        <source>Heavy-tailed</source>
        <translation>Тяжёлый хвост</translation>
    </message>
    <message>
        <source>Exponent (β)</source>
        <translation>Показатель (β)</translation>
    </message>
    <message>
        <source>Each child gets the rate k/n, where k from 1 to n/2 has a chance in proportion to k to the power −β.</source>
        <translation>Каждый потомок получает вероятность k/n, где k от 1 до n/2 выбирается с вероятностью, пропорциональной k в степени −β.</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Final value</source>
        <translation>Итоговое значение</translation>
    </message>
    <message>
        <source>Reference curve</source>
        <translation>Кривая для сравнения</translation>
    </message>
    <message>
        <source>No run has ended yet.</source>
        <translation>Ни один запуск ещё не закончился.</translation>
    </message>
    <message>
        <source>Against size</source>
        <translation>По размеру</translation>
    </message>
    <message>
        <source>A curve, such as e*n*ln(n)</source>
        <translation>Кривая, например e*n*ln(n)</translation>
    </message>
    <message>
        <source>A formula in the parameters of the instance, to draw beside the points. Put semicolons between several.</source>
        <translation>Формула от параметров примера, которая рисуется рядом с точками. Несколько формул разделяйте точкой с запятой.</translation>
    </message>
    <message>
        <source>Evaluations to the optimum</source>
        <translation>Вычисления до оптимума</translation>
    </message>
    <message>
        <source>Seconds to the optimum</source>
        <translation>Секунды до оптимума</translation>
    </message>
    <message>
        <source>The mean final value of the feasible runs, with its 95% interval.</source>
        <translation>Среднее итоговое значение запусков с допустимым решением и его 95%-й интервал.</translation>
    </message>
    <message>
        <source>Means with 95% intervals. A line is the power law that fits best, and its exponent is in the legend.</source>
        <translation>Средние с 95%-ми интервалами. Линия — наилучшее приближение степенной функцией, её показатель дан в легенде.</translation>
    </message>
    <message>
        <source>Run a Program?</source>
        <translation>Запустить программу?</translation>
    </message>
    <message>
        <source>%1 wants to run this program:

%2

in the folder %3.

The program can do anything that you can do on this computer. Allow it only if you trust the script and the files that it runs.</source>
        <translation>Скрипт %1 хочет запустить программу:

%2

в папке %3.

Программа сможет делать на этом компьютере всё, что можете вы. Разрешайте, только если доверяете скрипту и файлам, которые он запускает.</translation>
    </message>
    <message>
        <source>&amp;Allow until I Quit</source>
        <translation>&amp;Разрешить до выхода</translation>
    </message>
    <message>
        <source>Write Your Own Function</source>
        <translation>Написать свою функцию</translation>
    </message>
    <message>
        <source>%1 %2, and no genotype is better.</source>
        <translation>%1 %2, и нет генотипа лучше.</translation>
    </message>
    <message>
        <source>%1 %2, as the script gave it.</source>
        <translation>%1 %2 — так вычислил скрипт.</translation>
    </message>
    <message>
        <source>%1, infeasible by %2</source>
        <translation>%1, нарушение %2</translation>
    </message>
    <message>
        <source>%1. Printed: %2</source>
        <translation>%1. Напечатано: %2</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Открыть…</translation>
    </message>
    <message>
        <source>Try these genes</source>
        <translation>Проверить гены</translation>
    </message>
    <message>
        <source>%1, not saved as a file</source>
        <translation>%1, не сохранён в файле</translation>
    </message>
    <message>
        <source>The command is started only for a run, and only if you agree.</source>
        <translation>Команда запускается только для эксперимента и только с вашего согласия.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Строка %1: %2</translation>
    </message>
    <message>
        <source>Each column is a gene, and its dot marks the value</source>
        <translation>Каждый столбец — ген, а точка отмечает его значение</translation>
    </message>
    <message>
        <source>%1, not as in the file</source>
        <translation>%1, не как в файле</translation>
    </message>
    <message>
        <source>Evaluations at most</source>
        <translation>Предел вычислений</translation>
    </message>
    <message>
        <source>The goal is not always the optimum: the runs had a target, or some beat the best known value.</source>
        <translation>Цель не всегда является оптимумом: у запусков была своя цель, или некоторые превзошли лучшее известное значение.</translation>
    </message>
    <message>
        <source>The script names %1 as the optimum, but a run has done better.</source>
        <translation>Скрипт называет оптимумом %1, но один из запусков нашёл лучшее значение.</translation>
    </message>
    <message>
        <source>whole numbers are exact only up to 2^53, and %1 is beyond that. Make the values smaller.</source>
        <translation>целые числа точны только до 2^53, а %1 выходит за этот предел. Уменьшите значения.</translation>
    </message>
    <message>
        <source>%1 is not available to scripts. They have print and readtable, and math.random is seeded already.</source>
        <translation>%1 недоступно скриптам. У них есть print и readtable, а math.random уже инициализирован.</translation>
    </message>
    <message>
        <source>Lists begin at 1, so the genes are x[1] to x[n].</source>
        <translation>Списки начинаются с 1, поэтому гены — это x[1] … x[n].</translation>
    </message>
    <message>
        <source>Lua has ~= in place of !=, and the word not in place of !.</source>
        <translation>В Lua вместо != пишут ~=, а вместо ! — слово not.</translation>
    </message>
    <message>
        <source>Line %1 of %2 has %3 in a column of numbers.</source>
        <translation>В строке %1 файла %2 в столбце чисел стоит %3.</translation>
    </message>
    <message>
        <source>All genes that were tried gave the same value. In Lua 0 counts as true, so write if x[i] == 1 then.</source>
        <translation>Все опробованные генотипы дали одно значение. В Lua 0 считается истиной, поэтому пишите if x[i] == 1 then.</translation>
    </message>
    <message>
        <source>There are no levels, as no feasible solution is known. The setting levels can name some.</source>
        <translation>Уровней нет, так как не известно ни одного допустимого решения. Их можно задать параметром levels.</translation>
    </message>
    <message>
        <source>At temperature T, a move that loses d is taken with the chance exp(−d/T). T is given in units of the mean change that a move makes to the first solution, and falls by the same factor at each sweep.</source>
        <translation>При температуре T ход с потерей d принимается с вероятностью exp(−d/T). T задаётся в единицах среднего изменения, которое ход вносит в первое решение, и за каждый проход уменьшается в одно и то же число раз.</translation>
    </message>
    <message>
        <source>%1, which is better than the optimum that the script names</source>
        <translation>%1, что лучше оптимума, названного в скрипте</translation>
    </message>
    <message>
        <source>The script is still running. Is there an endless loop?</source>
        <translation>Скрипт всё ещё выполняется. Нет ли в нём бесконечного цикла?</translation>
    </message>
    <message>
        <source>Earlier Texts</source>
        <translation>Прежние тексты</translation>
    </message>
    <message>
        <source>What you had typed, and not saved, before another script was shown.</source>
        <translation>То, что вы набрали и не сохранили до показа другого скрипта.</translation>
    </message>
    <message>
        <source>A level given in percent needs the setting Best known, as this instance has no close bound on its optimum.</source>
        <translation>Для уровня в процентах нужен параметр «Лучшее известное»: у этого примера нет близкой границы оптимума.</translation>
    </message>
    <message>
        <source>To make a lesson of a workbench, give both --text and --out.</source>
        <translation>Чтобы сделать урок из сохранённой работы, укажите и --text, и --out.</translation>
    </message>
    <message>
        <source>expected the title of the lesson.</source>
        <translation>ожидается название урока.</translation>
    </message>
    <message>
        <source>--try is for the lessons that come with the program.</source>
        <translation>--try относится к урокам, которые поставляются с программой.</translation>
    </message>
    <message>
        <source>%1 is a workbench without a lesson. --text and --out add one.</source>
        <translation>%1 — сохранённая работа без урока. Его добавляют --text и --out.</translation>
    </message>
    <message>
        <source>For the plots: evoscope %1</source>
        <translation>Графики: evoscope %1</translation>
    </message>
    <message>
        <source>Write every individual of the first run, with its genes and parents, at each iteration.</source>
        <translation>Записать каждую особь первого запуска, с её генами и родителями, на каждой итерации.</translation>
    </message>
    <message>
        <source>Runs that found it</source>
        <translation>Запусков с рекордом</translation>
    </message>
    <message>
        <source>a whole local search</source>
        <translation>целый локальный поиск</translation>
    </message>
    <message>
        <source>Time to reach %1</source>
        <translation>Время до уровня %1</translation>
    </message>
    <message>
        <source>In theory</source>
        <translation>По теории</translation>
    </message>
    <message>
        <source>… of the (1+1)-ES, in theory</source>
        <translation>… у (1+1)-ES, по теории</translation>
    </message>
    <message>
        <source>Show This &amp;File&apos;s Lesson</source>
        <translation>Показать урок из этого &amp;файла</translation>
    </message>
    <message>
        <source>&amp;Save as a Lesson…</source>
        <translation>&amp;Сохранить как урок…</translation>
    </message>
    <message>
        <source>Of a workbench: where to put the cursor.</source>
        <translation>Для сохранённой работы: куда поставить курсор.</translation>
    </message>
    <message>
        <source>F9, Shift+F9</source>
        <translation>F9, Shift+F9</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Руководство</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Первое знакомство</translation>
    </message>
    <message>
        <source>Mouse and &amp;Keys</source>
        <translation>&amp;Мышь и клавиши</translation>
    </message>
    <message>
        <source>Experiments waiting: %1.</source>
        <translation>Экспериментов в очереди: %1.</translation>
    </message>
    <message>
        <source>Run once for each of several values of one setting, and compare the results</source>
        <translation>Выполнить эксперимент при нескольких значениях одного параметра и сравнить результаты</translation>
    </message>
    <message>
        <source>Choose an experiment whose algorithm has a population in the table first.</source>
        <translation>Сначала выберите в таблице эксперимент, алгоритм которого имеет популяцию.</translation>
    </message>
    <message>
        <source>Export Every &amp;Individual of the First Run…</source>
        <translation>Экспорт всех &amp;особей первого запуска…</translation>
    </message>
    <message>
        <source>How far the mean is from the goal, as a percentage of the goal</source>
        <translation>Отклонение среднего от цели, в процентах от цели</translation>
    </message>
    <message>
        <source>Success share</source>
        <translation>Доля успехов</translation>
    </message>
    <message>
        <source>95% from</source>
        <translation>95%: от</translation>
    </message>
    <message>
        <source>The lower end of the 95% confidence interval for Success</source>
        <translation>Нижний конец 95%-го доверительного интервала для доли успехов</translation>
    </message>
    <message>
        <source>95% to</source>
        <translation>95%: до</translation>
    </message>
    <message>
        <source>The upper end of the 95% confidence interval for Success</source>
        <translation>Верхний конец 95%-го доверительного интервала для доли успехов</translation>
    </message>
    <message>
        <source>The expected running time (ERT): what all the runs spent until they reached the goal or ended, divided by the number that reached it</source>
        <translation>Ожидаемое время работы (ERT): затраты всех запусков до достижения цели или до конца, делённые на число достигших её</translation>
    </message>
    <message>
        <source>The chance of so large a difference if the two were equally good. A two-sided test: Mann–Whitney on one instance, and Wilcoxon across all</source>
        <translation>Вероятность столь большого различия, если оба алгоритма одинаково хороши. Тест двусторонний: Манна — Уитни на одном примере и Уилкоксона по всем</translation>
    </message>
    <message>
        <source>p, corrected for the number of tests by Holm&apos;s method. At 0.05 or less the difference is taken as real</source>
        <translation>p с поправкой Холма на число сравнений. При p не более 0,05 различие считается значимым</translation>
    </message>
    <message>
        <source>First wins</source>
        <translation>Победы первого</translation>
    </message>
    <message>
        <source>How often the first beats the second: 1 is always, 0.5 is even, and 0 is never. On one instance it is a share of all pairs of runs.</source>
        <translation>Как часто первый лучше второго: 1 — всегда, 0,5 — поровну, 0 — никогда. На одном примере это доля среди всех пар запусков.</translation>
    </message>
    <message>
        <source>Reached the goal</source>
        <translation>Достигли цели</translation>
    </message>
    <message>
        <source>Runs that missed the goal: %1. What they spent is added to the cost of those that reached it, and the fitted line leaves such points out.</source>
        <translation>Запуски, не достигшие цели: %1. Их затраты прибавлены к затратам достигших, а подобранная линия такие точки не учитывает.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Первые шаги</translation>
    </message>
    <message>
        <source>no mean, as only %1 of %2 runs got there</source>
        <translation>среднего нет: уровня достигли не все запуски (%1 из %2)</translation>
    </message>
    <message>
        <source>%1 ± %2 (95% interval)</source>
        <translation>%1 ± %2 (95%-й интервал)</translation>
    </message>
    <message>
        <source>Bounds on the running time are computed only for runs without restarts.</source>
        <translation>Оценки времени поиска вычисляются только для запусков без перезапусков.</translation>
    </message>
    <message>
        <source>This algorithm can lose its best individual, so there are no bounds on its running time. They need one that keeps its best: a GA with an Elite of 1 or more, the steady-state GA or the (μ+λ)-ES.</source>
        <translation>Этот алгоритм может потерять лучшую особь, поэтому оценок времени поиска нет. Для них нужен алгоритм, сохраняющий лучшую: ГА с элитой от 1 особи, стационарный ГА или (μ+λ)-ES.</translation>
    </message>
    <message>
        <source>The full bounds for this level would take too long to compute, so these are wider.</source>
        <translation>Полные оценки для этого уровня считать слишком долго, поэтому эти шире.</translation>
    </message>
    <message>
        <source>After iteration %1 these bounds take too long to compute, so the wider ones for any population size are shown.</source>
        <translation>После итерации %1 эти оценки считать слишком долго, поэтому показаны более широкие, верные при любой численности популяции.</translation>
    </message>
    <message>
        <source>After iteration %1 the bounds take too long to compute: from there a lower bound counts only the individuals that survive unchanged, and an upper bound is not drawn.</source>
        <translation>После итерации %1 оценки считать слишком долго: дальше нижняя учитывает только сохраняемых особей, а верхняя не рисуется.</translation>
    </message>
    <message>
        <source>After iteration %1 a bound takes too long to compute, so it is drawn no further.</source>
        <translation>После итерации %1 оценку считать слишком долго, поэтому дальше она не рисуется.</translation>
    </message>
    <message>
        <source>The theoretical curves end at iteration %1: there a run stopped or restarted, so the mean is no longer comparable with them.</source>
        <translation>Теоретические кривые заканчиваются на итерации %1: там один из запусков остановился или перезапустился, и среднее с ними уже не сравнить.</translation>
    </message>
    <message>
        <source>The curve of the infinite population ends early, as only a few seconds are spent on computing it.</source>
        <translation>Кривая бесконечной популяции обрывается раньше: на её расчёт отводится лишь несколько секунд.</translation>
    </message>
    <message>
        <source>The seed no longer gives the same run, so its population cannot be shown. Run the experiment again.</source>
        <translation>Прежнее начальное число больше не даёт того же запуска, поэтому его популяцию показать нельзя. Запустите эксперимент заново.</translation>
    </message>
    <message>
        <source>This algorithm has no population.</source>
        <translation>У этого алгоритма нет популяции.</translation>
    </message>
    <message>
        <source>Compared by seconds, because one evaluation is %1.</source>
        <translation>Сравнение идёт по секундам, так как одно вычисление — это %1.</translation>
    </message>
    <message>
        <source>What the horizontal axis counts. The automatic choice keeps a comparison fair: iterations if they cost the same in every experiment, otherwise evaluations if those cost the same, and otherwise seconds.</source>
        <translation>Что отложено по горизонтальной оси. Автовыбор делает сравнение честным: это итерации, если их трудоёмкость во всех экспериментах одинакова, иначе вычисления при том же условии, а иначе секунды.</translation>
    </message>
    <message>
        <source>Automatic axis</source>
        <translation>Автовыбор оси</translation>
    </message>
    <message>
        <source>The tolerances to compare: a result may be worse than the optimum by a factor of up to 1 + ε.</source>
        <translation>Сравниваемые допуски: результат может быть хуже оптимума не более чем в 1 + ε раз.</translation>
    </message>
    <message>
        <source>The most steps that a climb to a local optimum can take. The number of different fitness values minus 1 will do, or anything larger.</source>
        <translation>Наибольшее число шагов подъёма к локальному оптимуму. Годится число различных значений приспособленности минус 1 или любое большее.</translation>
    </message>
    <message>
        <source>%1 is monotone: a higher level of the parent never has a lower chance.</source>
        <translation>Матрица %1 монотонна: с ростом уровня родителя вероятность не убывает.</translation>
    </message>
    <message>
        <source>Mutation is a step operator: a mutant&apos;s chances depend only on its parent&apos;s level, so the lower bounds A equal the upper bounds B.</source>
        <translation>Оператор мутации ступенчатый: шансы мутанта зависят только от уровня родителя, поэтому нижние оценки A равны верхним B.</translation>
    </message>
    <message>
        <source>Mutation is not a step operator, as parents of one level may differ in their chances: the lower bound is %1, but the upper is %2.</source>
        <translation>Оператор мутации не ступенчатый, так как у родителей одного уровня шансы могут различаться: нижняя оценка %1, а верхняя %2.</translation>
    </message>
    <message>
        <source>The value %1 has the best guarantee. Its predicted result is %2.</source>
        <translation>Лучшая гарантия у значения %1. Прогноз для него: %2.</translation>
    </message>
    <message>
        <source>Values that are provably worse: %1.</source>
        <translation>Доказуемо худшие значения параметра: %1.</translation>
    </message>
    <message>
        <source>Values at which the level is at least 95% likely to be present at the end: %1.</source>
        <translation>Значения, при которых уровень присутствует в конце с вероятностью не менее 95%: %1.</translation>
    </message>
    <message>
        <source>Values at which the level is at least 95% likely to be absent at the end, lost or never reached: %1.</source>
        <translation>Значения, при которых уровень в конце отсутствует (потерян или не достигнут) с вероятностью не менее 95%: %1.</translation>
    </message>
    <message>
        <source>Values at which the full bounds take too long to compute, so weaker ones are shown: %1.</source>
        <translation>Значения, при которых полные оценки считать слишком долго и показаны более слабые: %1.</translation>
    </message>
    <message>
        <source>Tolerance (ε)</source>
        <translation>Допуск (ε)</translation>
    </message>
    <message>
        <source>Raise the tolerance (epsilon), or use the automatic algorithm (auto).</source>
        <translation>Увеличьте допуск (epsilon) или выберите автоматический алгоритм (auto).</translation>
    </message>
    <message>
        <source>Raise the tolerance (epsilon), or use trimmed DP (fptas).</source>
        <translation>Увеличьте допуск (epsilon) или выберите ДП с прореживанием (fptas).</translation>
    </message>
    <message>
        <source>The chance that a child has one random gene changed; otherwise it is a copy. n is the number of genes.</source>
        <translation>Вероятность того, что у потомка изменится один случайный ген; иначе он остаётся копией. n — число генов.</translation>
    </message>
    <message>
        <source>Time to the goal</source>
        <translation>Время до цели</translation>
    </message>
    <message>
        <source>Time to the goal, all instances</source>
        <translation>Время до цели, все примеры</translation>
    </message>
    <message>
        <source>A field takes a list, 20; 50; 100, or a range: 10..50:10 goes in steps of 10, and 1..64*2 doubles.</source>
        <translation>В поле можно ввести список, 20; 50; 100, или диапазон: 10..50:10 идёт с шагом 10, а 1..64*2 удваивает.</translation>
    </message>
    <message>
        <source>Instances %1 × variants %2 × seeds %3 = %4 runs</source>
        <translation>Примеры (%1) × варианты (%2) × повторы (%3) = запуски (%4)</translation>
    </message>
    <message>
        <source>%1, %2 of %3 runs reached the goal</source>
        <translation>%1, запусков, достигших цели: %2 из %3</translation>
    </message>
    <message>
        <source>Some runs missed the goal</source>
        <translation>Не все запуски достигли цели</translation>
    </message>
    <message>
        <source>All missed the goal: more than this</source>
        <translation>Цель не достигнута: нужно больше</translation>
    </message>
    <message>
        <source>Press Compare to run two approximation schemes at each ε: trimmed dynamic programming (FPTAS) and its evolutionary form (FPRAS).</source>
        <translation>Нажмите «Сравнить», чтобы выполнить при каждом ε две аппроксимационные схемы: динамическое программирование с прореживанием (FPTAS) и его эволюционный вариант (FPRAS).</translation>
    </message>
    <message>
        <source>Save as a Lesson</source>
        <translation>Сохранить как урок</translation>
    </message>
    <message>
        <source>What to watch, and what to try.</source>
        <translation>На что смотреть и что попробовать.</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Название</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>&amp;Текст</translation>
    </message>
    <message>
        <source>Discard what you have written?</source>
        <translation>Удалить написанный текст?</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Изменить…</translation>
    </message>
    <message>
        <source>Evoscope Manual</source>
        <translation>Руководство Evoscope</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Вперёд</translation>
    </message>
    <message>
        <source>Search all pages. Enter goes to the next place</source>
        <translation>Поиск по всем страницам. Enter — к следующему месту</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Не найдено</translation>
    </message>
    <message>
        <source>%1: the making of %2</source>
        <translation>%1: как возникла особь %2</translation>
    </message>
    <message>
        <source>parent</source>
        <translation>родитель</translation>
    </message>
    <message>
        <source>parent %1</source>
        <translation>родитель %1</translation>
    </message>
    <message>
        <source>child</source>
        <translation>потомок</translation>
    </message>
    <message>
        <source>By chance this pair is not crossed. The child is a copy of parent 1.</source>
        <translation>Эта пара случайно осталась без кроссинговера. Потомок — копия родителя 1.</translation>
    </message>
    <message>
        <source>The mutant is crossed with the parent, and the best of those children is taken. Changes that it keeps: %1.</source>
        <translation>Мутанта скрещивают с родителем и берут лучшего из этих потомков. Сохранено изменений: %1.</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Выборка</translation>
    </message>
    <message>
        <source>joins</source>
        <translation>входит</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>отвергнут</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Замена</translation>
    </message>
    <message>
        <source>The child joins the population.</source>
        <translation>Потомок входит в популяцию.</translation>
    </message>
    <message>
        <source>This individual has no parents. The algorithm built it afresh.</source>
        <translation>У этой особи нет родителей. Алгоритм построил её заново.</translation>
    </message>
    <message>
        <source>The child does not get a place in the population.</source>
        <translation>Потомок не получает места в популяции.</translation>
    </message>
    <message>
        <source>The child joins the new generation, which replaces the old one.</source>
        <translation>Потомок входит в новое поколение, которое заменяет старое.</translation>
    </message>
    <message>
        <source>The child takes the place of %1.</source>
        <translation>Потомок занимает место особи %1.</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>уходит</translation>
    </message>
    <message>
        <source>drawn again</source>
        <translation>выбран снова</translation>
    </message>
    <message>
        <source>loses a tie</source>
        <translation>ничья</translation>
    </message>
    <message>
        <source>loses</source>
        <translation>проиграл</translation>
    </message>
    <message>
        <source>There is no choice: the child starts from this individual.</source>
        <translation>Выбора нет: потомок получается из этой особи.</translation>
    </message>
    <message>
        <source>In a tournament, the fittest of %1 drawn at random becomes a parent.</source>
        <translation>В турнире родителем становится лучшая из случайно выбранных особей; их число — %1.</translation>
    </message>
    <message>
        <source>Only some losers are shown.</source>
        <translation>Показаны не все проигравшие.</translation>
    </message>
    <message>
        <source>The fitter an individual, the greater its chance to be a parent: %1.</source>
        <translation>Чем выше приспособленность особи, тем вероятнее она станет родителем: %1.</translation>
    </message>
    <message>
        <source>A parent is drawn at random, whatever its fitness.</source>
        <translation>Родитель выбирается случайно, какой бы ни была его приспособленность.</translation>
    </message>
    <message>
        <source>For each gene, a coin decides which parent gives it.</source>
        <translation>Для каждого гена бросают монету: она решает, от какого родителя его взять.</translation>
    </message>
    <message>
        <source>Both are cut after gene %1. The child gets the head of one and the tail of the other.</source>
        <translation>Родителей разрезают после гена %1. Потомок получает начало одного и конец другого.</translation>
    </message>
    <message>
        <source>Both are cut after the genes %1. The child gets their pieces in turn.</source>
        <translation>Родителей разрезают после генов %1. Потомок получает их участки поочерёдно.</translation>
    </message>
    <message>
        <source>This time nothing changes.</source>
        <translation>На этот раз ничего не меняется.</translation>
    </message>
    <message>
        <source>Genes that change: %1 of %2.</source>
        <translation>Меняется генов: %1 из %2.</translation>
    </message>
    <message>
        <source>Gene %1 changes.</source>
        <translation>Меняется ген %1.</translation>
    </message>
    <message>
        <source>The genes %1 change.</source>
        <translation>Меняются гены %1.</translation>
    </message>
    <message>
        <source>There are no parents. Each bit is 1 with its frequency among the fittest of the last generation: %1</source>
        <translation>Родителей нет. Каждый бит равен 1 с той частотой, какую он имел среди лучших в прошлом поколении: %1</translation>
    </message>
    <message>
        <source>One iteration in %1 is shown.</source>
        <translation>Показана одна итерация из %1.</translation>
    </message>
    <message>
        <source>Descent of the best at %1</source>
        <translation>Родословная лучшей особи на итерации %1</translation>
    </message>
    <message>
        <source>Its other ancestors</source>
        <translation>Другие её предки</translation>
    </message>
    <message>
        <source>Share that has chosen it</source>
        <translation>Доля выбравших его</translation>
    </message>
    <message>
        <source>Share that has a 1</source>
        <translation>Доля особей с 1</translation>
    </message>
    <message>
        <source>At 0 and at 1 all individuals agree, and only mutation can bring the other value back.</source>
        <translation>При 0 и при 1 все особи совпадают, и вернуть другое значение может только мутация.</translation>
    </message>
    <message>
        <source>Share with the commonest neighbours</source>
        <translation>Доля с самыми частыми соседями</translation>
    </message>
    <message>
        <source>Share with the commonest value</source>
        <translation>Доля с самым частым значением</translation>
    </message>
    <message>
        <source>At 1 all individuals agree.</source>
        <translation>При 1 все особи совпадают.</translation>
    </message>
    <message>
        <source>The rows are %1 of %2.</source>
        <translation>Показано строк: %1 из %2.</translation>
    </message>
    <message>
        <source>Difference between two individuals</source>
        <translation>Различие двух особей</translation>
    </message>
    <message>
        <source>Distinct genotypes</source>
        <translation>Разные генотипы</translation>
    </message>
    <message>
        <source>Families alive</source>
        <translation>Живые семьи</translation>
    </message>
    <message>
        <source>The difference is the average share of genes in which two individuals differ. The other curves are counts, divided by the population size.</source>
        <translation>Различие — это средняя доля генов, в которых две особи не совпадают. Остальные кривые — количества, отнесённые к численности популяции.</translation>
    </message>
    <message>
        <source>This algorithm&apos;s individuals have no parents.</source>
        <translation>У особей этого алгоритма нет родителей.</translation>
    </message>
    <message>
        <source>Individuals, by family</source>
        <translation>Особи, по семьям</translation>
    </message>
    <message>
        <source>The family of %1: %2 of %3</source>
        <translation>Семья особи %1: %2 из %3</translation>
    </message>
    <message>
        <source>Each colour is the family of one founder, and the fittest founder is at the bottom. A child belongs to the parent that it is most like.</source>
        <translation>Каждый цвет — семья одного основателя, лучший основатель внизу. Потомок относится к тому родителю, на которого больше похож.</translation>
    </message>
    <message>
        <source>%1: %2 of %3 = %4</source>
        <translation>%1: %2 из %3 = %4</translation>
    </message>
    <message>
        <source>Each row is an individual, and a filled cell is an item that it has chosen.</source>
        <translation>Каждая строка — особь, закрашенная клетка — выбранный ею элемент.</translation>
    </message>
    <message>
        <source>Each row is an individual, and a filled cell is a column of its cover.</source>
        <translation>Каждая строка — особь, закрашенная клетка — столбец её покрытия.</translation>
    </message>
    <message>
        <source>Each row is a tour, and a filled cell is an edge that it shares with the best tour.</source>
        <translation>Каждая строка — маршрут, закрашенная клетка — ребро, общее с лучшим маршрутом.</translation>
    </message>
    <message>
        <source>Each row is an individual. An item has the colour of its place in the best one.</source>
        <translation>Каждая строка — особь. Цвет элемента — его место в лучшей особи.</translation>
    </message>
    <message>
        <source>Each row is an individual.</source>
        <translation>Каждая строка — особь.</translation>
    </message>
    <message>
        <source>There is no individual yet.</source>
        <translation>Особей пока нет.</translation>
    </message>
    <message>
        <source>Click one to see how it was made.</source>
        <translation>Щёлкните особь, чтобы увидеть, как она возникла.</translation>
    </message>
    <message>
        <source>The individuals above a line belong to the level that it marks.</source>
        <translation>Строки над чертой входят в её уровень.</translation>
    </message>
    <message>
        <source>Every genotype</source>
        <translation>Все генотипы</translation>
    </message>
    <message>
        <source>Local optima: %1</source>
        <translation>Локальных оптимумов: %1</translation>
    </message>
    <message>
        <source>Individuals here: %1</source>
        <translation>Особей здесь: %1</translation>
    </message>
    <message>
        <source>The landscape is drawn for up to %1 bits, if each genotype has one value that is quick to compute.</source>
        <translation>Ландшафт рисуется при числе битов до %1, если у каждого генотипа одно значение и оно быстро вычисляется.</translation>
    </message>
    <message>
        <source>Bits in common with the optimum</source>
        <translation>Число битов, общих с оптимумом</translation>
    </message>
    <message>
        <source>From parent to child</source>
        <translation>От родителя к потомку</translation>
    </message>
    <message>
        <source>Flipping one bit moves a genotype one column to the side. At a local optimum no single flip is an improvement. A larger dot is more individuals.</source>
        <translation>Изменение одного бита сдвигает генотип на один столбец в сторону. В локальном оптимуме ни одно такое изменение не даёт улучшения. Чем крупнее точка, тем больше особей.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation>Особи</translation>
    </message>
    <message>
        <source>Genes over time</source>
        <translation>Гены во времени</translation>
    </message>
    <message>
        <source>Diversity</source>
        <translation>Разнообразие</translation>
    </message>
    <message>
        <source>Ancestry</source>
        <translation>Родословная</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Ландшафт</translation>
    </message>
    <message>
        <source>Run no.</source>
        <translation>Запуск №</translation>
    </message>
    <message>
        <source>The thresholds to draw between the rows, such as 10, 20, 25, or - for none. Leave it empty for an automatic choice.</source>
        <translation>Пороги, которые рисуются между строками, например 10, 20, 25, или -, чтобы не рисовать их. Пустое поле — автоматический выбор.</translation>
    </message>
    <message>
        <source>How a child was made will appear here.</source>
        <translation>Здесь появится происхождение потомка.</translation>
    </message>
    <message>
        <source>Repeating the run from its seed…</source>
        <translation>Запуск повторяется с тем же начальным числом…</translation>
    </message>
    <message>
        <source>This run ended at iteration %1.</source>
        <translation>Этот запуск закончился на итерации %1.</translation>
    </message>
    <message>
        <source>%1, run %2</source>
        <translation>%1, запуск %2</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>недопустимо</translation>
    </message>
    <message>
        <source>#%1</source>
        <translation>№%1</translation>
    </message>
    <message>
        <source>A line joins choices that conflict; the child has the filled ones</source>
        <translation>Линия соединяет несовместимые элементы; закрашенные взяты в потомка</translation>
    </message>
    <message>
        <source>Best to worst run</source>
        <translation>От лучшего до худшего</translation>
    </message>
    <message>
        <source>Best %1, with a gap of %2 from %3.</source>
        <translation>Рекорд %1, с отклонением %2 от %3.</translation>
    </message>
    <message>
        <source>The best value found is %1. No solution can be better than %2.</source>
        <translation>Лучшее найденное значение — %1. Ни одно решение не может быть лучше, чем %2.</translation>
    </message>
    <message>
        <source>One run. It may stray outside the bounds, which hold for the mean of many runs.</source>
        <translation>Один запуск. Он может выйти за оценки: они верны для среднего по многим запускам.</translation>
    </message>
    <message>
        <source>Repeating the runs from their seeds to get the whole curve for %1…</source>
        <translation>Запуски повторяются с теми же начальными числами, чтобы получить всю кривую для %1…</translation>
    </message>
    <message>
        <source>The whole curve for %1 will be drawn once the runs have ended.</source>
        <translation>Вся кривая для %1 будет построена, когда запуски закончатся.</translation>
    </message>
    <message>
        <source>Mean evaluations to reach %1: %2 in theory. Measured: %3. The classical fitness-level bound: %4.</source>
        <translation>Среднее число вычислений до уровня %1: %2 по теории. Измерено: %3. Классическая оценка по уровням приспособленности: %4.</translation>
    </message>
    <message>
        <source>Mean iterations to reach %1: %2 in theory. Measured: %3. The classical fitness-level bound: %4.</source>
        <translation>Среднее число итераций до уровня %1: %2 по теории. Измерено: %3. Классическая оценка по уровням приспособленности: %4.</translation>
    </message>
    <message>
        <source>The best value is taken over all runs up to the cursor. The mean is taken over the feasible individuals of all runs at the cursor.</source>
        <translation>Рекорд взят по всем запускам до курсора. Среднее взято по допустимым особям всех запусков в точке курсора.</translation>
    </message>
    <message>
        <source>The best solution found by %1.</source>
        <translation>%1: лучшее найденное решение.</translation>
    </message>
    <message>
        <source>The best solution that %1 had found by iteration %2.</source>
        <translation>%1: лучшее решение, найденное к итерации %2.</translation>
    </message>
    <message>
        <source>How far the best value is from the best known value, or else from the optimum or a proved bound on it. The second number is that value.</source>
        <translation>Насколько рекорд далёк от лучшего известного значения, а без него — от оптимума или его доказанной границы. Второе число — это значение.</translation>
    </message>
    <message>
        <source>How often the function was computed, in all runs together</source>
        <translation>Сколько раз вычислялась функция во всех запусках вместе</translation>
    </message>
    <message>
        <source>The script is in Lua. A line such as &quot;n = n or 20&quot; makes a field n in the form, with the default 20, and Sweep can vary it. Press Run (F5) when the value looks right.</source>
        <translation>Скрипт пишется на Lua. Строка вида «n = n or 20» создаёт в форме поле n со значением по умолчанию 20, и его можно менять в серии. Нажмите «Пуск» (F5), когда убедитесь, что значение верно.</translation>
    </message>
    <message>
        <source>The settings give %1, in place of the default in the script.</source>
        <translation>В форме задано %1 вместо значения по умолчанию из скрипта.</translation>
    </message>
    <message>
        <source>%1, off the plot</source>
        <translation>%1, за краем графика</translation>
    </message>
    <message>
        <source>Guaranteed mean, e·h</source>
        <translation>Гарантированное среднее, e·h</translation>
    </message>
    <message>
        <source>Share of runs at a local optimum</source>
        <translation>Доля запусков в оптимуме</translation>
    </message>
    <message>
        <source>Longest climb, h</source>
        <translation>Самый долгий подъём, h</translation>
    </message>
    <message>
        <source>Guaranteed share, 1/e</source>
        <translation>Гарантированная доля, 1/e</translation>
    </message>
    <message>
        <source>Mean generations: %1, against e·h = %2, the most that the guarantee allows. Runs at a local optimum within h generations: %3, against a guaranteed %4.</source>
        <translation>Среднее число поколений: %1 (гарантия: не более e·h = %2). Доля запусков, достигших локального оптимума за h поколений: %3 (гарантия: не менее %4).</translation>
    </message>
    <message>
        <source>B − A: the difference</source>
        <translation>B − A: разность</translation>
    </message>
    <message>
        <source>These bounds follow from the settings alone, without a run. Click in the plot to run the algorithm with the value under the pointer.</source>
        <translation>Эти оценки следуют из одних параметров, без запусков. Щёлкните по графику, чтобы запустить алгоритм со значением под указателем.</translation>
    </message>
    <message>
        <source>Mean reproductions (mutations, or crossovers with mutation) to reach %1. %2.</source>
        <translation>Среднее число воспроизведений (мутаций или кроссинговеров с мутацией) до уровня «%1». %2.</translation>
    </message>
    <message>
        <source>The (1+1)-ES keeps one solution, and replaces it by a mutant that is no worse. It cannot be beaten if its mutation dominates the rival&apos;s operator: from a parent that is no worse, it is at least as likely to reach any threshold.</source>
        <translation>(1+1)-ES хранит одно решение и заменяет его мутантом, который не хуже. Её не превзойти, если её мутация доминирует над оператором соперника: от родителя, который не хуже, она достигает любого порога с не меньшей вероятностью.</translation>
    </message>
    <message>
        <source>Pasted cells %1</source>
        <translation>Вставленные ячейки %1</translation>
    </message>
    <message>
        <source>&amp;Paste Cells</source>
        <translation>&amp;Вставить ячейки</translation>
    </message>
    <message>
        <source>The instance is not from a file</source>
        <translation>Пример получен не из файла</translation>
    </message>
    <message>
        <source>Something Else…</source>
        <translation>Что-то другое…</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked: it is damaged, cut off or encrypted. Save the sheet as CSV, or unpack the archive.</source>
        <translation>%1 не распаковывается: файл повреждён, обрезан или зашифрован. Сохраните лист как CSV или распакуйте архив.</translation>
    </message>
    <message>
        <source>%1 holds these files: %2. Name one, as in %1#%3.</source>
        <translation>%1 содержит файлы: %2. Укажите один, например %1#%3.</translation>
    </message>
    <message>
        <source>%1 is a kind of workbook that cannot be read. Save the sheet as CSV or as .xlsx.</source>
        <translation>%1 — книга такого вида, который не читается. Сохраните лист как CSV или .xlsx.</translation>
    </message>
    <message>
        <source>the column %1 has both %2 and %3. Use one currency.</source>
        <translation>в столбце %1 есть и %2, и %3. Используйте одну валюту.</translation>
    </message>
    <message>
        <source>%1 is packed more than once. Unpack it first.</source>
        <translation>%1 упакован несколько раз. Сначала распакуйте его.</translation>
    </message>
    <message>
        <source>%1 is damaged in its part %2. Save the sheet as CSV.</source>
        <translation>В %1 повреждена часть %2. Сохраните лист как CSV.</translation>
    </message>
    <message>
        <source>The sheet %1 is read. The sheets are: %2. For another, add # and its name to the file&apos;s.</source>
        <translation>Прочитан лист %1. Листы книги: %2. Чтобы взять другой, добавьте к имени файла # и имя листа.</translation>
    </message>
    <message>
        <source>%1 has no sheet %2. The sheets are: %3.</source>
        <translation>В %1 нет листа %2. Листы книги: %3.</translation>
    </message>
    <message>
        <source>It looks like rows of %1 numbers, after the first line %2.</source>
        <translation>Похоже на строки чисел (в каждой: %1) после первой строки %2.</translation>
    </message>
    <message>
        <source>It looks like a table of %1 columns, after the first line %2.</source>
        <translation>Похоже на таблицу (столбцов: %1) после первой строки %2.</translation>
    </message>
    <message>
        <source>It looks like lists of numbers, after the first line %1.</source>
        <translation>Похоже на списки чисел после первой строки %1.</translation>
    </message>
    <message>
        <source>It looks like text, with the first line %1.</source>
        <translation>Похоже на текст с первой строкой %1.</translation>
    </message>
    <message>
        <source>Rows above the data</source>
        <translation>Строк над данными</translation>
    </message>
    <message>
        <source>The rows of the title and the header.</source>
        <translation>Строки названия и заголовка.</translation>
    </message>
    <message>
        <source>The format %1 has no columns to name.</source>
        <translation>У формата %1 нет столбцов, которые можно назвать.</translation>
    </message>
    <message>
        <source>Say which column is %1.</source>
        <translation>Укажите, какой столбец — %1.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Широта</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Долгота</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Элементы</translation>
    </message>
    <message>
        <source>Fixed cost</source>
        <translation>Фиксированная доплата</translation>
    </message>
    <message>
        <source>Unit cost</source>
        <translation>Цена единицы</translation>
    </message>
    <message>
        <source>Minimum lot</source>
        <translation>Минимальная партия</translation>
    </message>
    <message>
        <source>%1 is in no known format.</source>
        <translation>Формат файла %1 неизвестен.</translation>
    </message>
    <message>
        <source>%1 is in none of the formats of %2, which are: %3.</source>
        <translation>%1 не подходит ни под один формат задачи %2. Её форматы: %3.</translation>
    </message>
    <message>
        <source>Name its problem with --problem, to see the formats for that.</source>
        <translation>Укажите задачу через --problem, чтобы увидеть её форматы.</translation>
    </message>
    <message>
        <source>A table needs a header that names its columns, or their names in order, as in --format %1.</source>
        <translation>Таблице нужен заголовок с именами столбцов или их имена по порядку, например --format %1.</translation>
    </message>
    <message>
        <source>It may also be a file with a fault: %1</source>
        <translation>Возможно также, что в файле ошибка: %1</translation>
    </message>
    <message>
        <source>The nearest reading fails: %1</source>
        <translation>Самый близкий формат тоже не подходит: %1</translation>
    </message>
    <message>
        <source>The first line is taken as the numbers of vertices and edges.</source>
        <translation>Первая строка понята как числа вершин и рёбер.</translation>
    </message>
    <message>
        <source>expected both ends of an edge.</source>
        <translation>ожидаются оба конца ребра.</translation>
    </message>
    <message>
        <source>expected a weight on every line or on none.</source>
        <translation>вес ожидается либо в каждой строке, либо ни в одной.</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>конец строки</translation>
    </message>
    <message>
        <source>the kinds of weights</source>
        <translation>виды весов</translation>
    </message>
    <message>
        <source>the number of weights</source>
        <translation>число весов</translation>
    </message>
    <message>
        <source>vertex %1, the last</source>
        <translation>последняя вершина, %1</translation>
    </message>
    <message>
        <source>expected each edge in the lines of both its ends, with one weight.</source>
        <translation>каждое ребро ожидается в строках обоих его концов, с одним весом.</translation>
    </message>
    <message>
        <source>Of each vertex&apos;s weights, only the first is used.</source>
        <translation>Из весов каждой вершины используется только первый.</translation>
    </message>
    <message>
        <source>a graph needs a matrix of the kind coordinate, with real, integer or pattern entries.</source>
        <translation>для графа нужна матрица вида coordinate с элементами real, integer или pattern.</translation>
    </message>
    <message>
        <source>a graph needs a square matrix, and this has %1 rows and %2 columns.</source>
        <translation>для графа нужна квадратная матрица, а здесь строк: %1, столбцов: %2.</translation>
    </message>
    <message>
        <source>the number of entries</source>
        <translation>число элементов</translation>
    </message>
    <message>
        <source>entry %1, the last</source>
        <translation>последний элемент, %1</translation>
    </message>
    <message>
        <source>The entries on the diagonal are no edges, and are left out (count: %1).</source>
        <translation>Элементы диагонали не являются рёбрами и пропущены (всего: %1).</translation>
    </message>
    <message>
        <source>List of edges</source>
        <translation>Список рёбер</translation>
    </message>
    <message>
        <source>METIS graph</source>
        <translation>Граф METIS</translation>
    </message>
    <message>
        <source>Matrix Market graph</source>
        <translation>Граф Matrix Market</translation>
    </message>
    <message>
        <source>PACE graph</source>
        <translation>Граф PACE</translation>
    </message>
    <message>
        <source>The file has diagonal entries (count: %1), which no cut counts. If this is a QUBO, not a graph, choose the problem qubo with --problem, or File &gt; Read As.</source>
        <translation>В файле есть диагональные элементы (всего: %1), которые не входят ни в один разрез. Если это QUBO, а не граф, выберите задачу qubo через --problem или «Файл &gt; Прочитать как».</translation>
    </message>
    <message>
        <source>The entries add up to more than %1.</source>
        <translation>Сумма элементов превышает %1.</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Элементов</translation>
    </message>
    <message>
        <source>Sum of negative entries</source>
        <translation>Сумма отрицательных элементов</translation>
    </message>
    <message>
        <source>a variable</source>
        <translation>переменная</translation>
    </message>
    <message>
        <source>an entry</source>
        <translation>элемент</translation>
    </message>
    <message>
        <source>The chance that a pair of variables has an entry, from −100 to 100.</source>
        <translation>Вероятность того, что у пары переменных есть элемент, от −100 до 100.</translation>
    </message>
    <message>
        <source>QUBO</source>
        <translation>QUBO</translation>
    </message>
    <message>
        <source>Minimise a quadratic function of bits: x&apos;Qx, for a symmetric matrix Q.</source>
        <translation>Минимизировать квадратичную функцию битов x&apos;Qx с симметричной матрицей Q.</translation>
    </message>
    <message>
        <source>Biq Mac matrix</source>
        <translation>Матрица Biq Mac</translation>
    </message>
    <message>
        <source>the number of tasks</source>
        <translation>число операций</translation>
    </message>
    <message>
        <source>the time of task %1</source>
        <translation>длительность операции %1</translation>
    </message>
    <message>
        <source>a task</source>
        <translation>операция</translation>
    </message>
    <message>
        <source>The file has no cycle time. Give one, as in --format scholl:cycle-time=%1.</source>
        <translation>В файле нет времени цикла. Укажите его, например --format scholl:cycle-time=%1.</translation>
    </message>
    <message>
        <source>The most time that a station may take.</source>
        <translation>Наибольшее время работы одной станции.</translation>
    </message>
    <message>
        <source>Scholl&apos;s assembly line</source>
        <translation>Сборочная линия в формате Шолля</translation>
    </message>
    <message>
        <source>Any linear model in 0-1 variables, from an MPS, LP or OPB file.</source>
        <translation>Любая линейная модель с булевыми переменными из файла MPS, LP или OPB.</translation>
    </message>
    <message>
        <source>the optimum</source>
        <translation>оптимум</translation>
    </message>
    <message>
        <source>the capacity of row %1</source>
        <translation>вместимость в строке %1</translation>
    </message>
    <message>
        <source>OR-Library multidimensional knapsacks</source>
        <translation>Многомерные рюкзаки OR-Library</translation>
    </message>
    <message>
        <source>OPB model</source>
        <translation>Модель OPB</translation>
    </message>
    <message>
        <source>the end of the header</source>
        <translation>конец заголовка</translation>
    </message>
    <message>
        <source>the number of site %1</source>
        <translation>номер пункта %1</translation>
    </message>
    <message>
        <source>site %1, the last</source>
        <translation>последний пункт, %1</translation>
    </message>
    <message>
        <source>UflLib, simple form</source>
        <translation>UflLib, простая форма</translation>
    </message>
    <message>
        <source>the count of item %1</source>
        <translation>количество предмета %1</translation>
    </message>
    <message>
        <source>expected at least one item, and a capacity of at most %1.</source>
        <translation>ожидаются хотя бы один предмет и вместимость не более %1.</translation>
    </message>
    <message>
        <source>Table of sizes</source>
        <translation>Таблица размеров</translation>
    </message>
    <message>
        <source>Cutting stock, with counts</source>
        <translation>Раскрой, с количествами</translation>
    </message>
    <message>
        <source>Needed unless the table gives it.</source>
        <translation>Нужна, если её нет в таблице.</translation>
    </message>
    <message>
        <source>The weights have too many digits to be summed exactly. They are rounded up to %1 decimals, and the capacity down. So every solution fits, but one that fits only just may be missed.</source>
        <translation>В весах слишком много цифр для точного сложения. Они округлены вверх (знаков после запятой: %1), а вместимость — вниз. Поэтому любое решение помещается, но решение, которое помещается впритык, может быть упущено.</translation>
    </message>
    <message>
        <source>The file is taken as a knapsack, but could be a graph&apos;s list of edges. For that, choose with --problem, or File &gt; Read As.</source>
        <translation>Файл понят как рюкзак, но может быть и списком рёбер графа. В этом случае выберите задачу через --problem или «Файл &gt; Прочитать как».</translation>
    </message>
    <message>
        <source>the number of item %1</source>
        <translation>номер предмета %1</translation>
    </message>
    <message>
        <source>kplib knapsack</source>
        <translation>Рюкзак kplib</translation>
    </message>
    <message>
        <source>Jooken&apos;s knapsack</source>
        <translation>Рюкзак в формате Йокена</translation>
    </message>
    <message>
        <source>Pisinger&apos;s knapsacks</source>
        <translation>Рюкзаки Писингера</translation>
    </message>
    <message>
        <source>No set has %1, so there is no cover.</source>
        <translation>Ни одно множество не содержит %1, поэтому покрытия нет.</translation>
    </message>
    <message>
        <source>There is nothing to cover.</source>
        <translation>Покрывать нечего.</translation>
    </message>
    <message>
        <source>expected 1, x, 0 or an empty cell, found %1.</source>
        <translation>ожидается 1, x, 0 или пустая ячейка, получено %1.</translation>
    </message>
    <message>
        <source>There are no costs, so each row is taken as a set that costs 1. If the rows are the elements, write &quot;element&quot; in the corner.</source>
        <translation>Стоимостей нет, поэтому каждая строка считается множеством стоимости 1. Если строки — это элементы, напишите в углу «элемент».</translation>
    </message>
    <message>
        <source>There are no costs, so each column is taken as a set that costs 1.</source>
        <translation>Стоимостей нет, поэтому каждый столбец считается множеством стоимости 1.</translation>
    </message>
    <message>
        <source>Grid of sets and elements</source>
        <translation>Матрица множеств и элементов</translation>
    </message>
    <message>
        <source>Table of sets</source>
        <translation>Таблица множеств</translation>
    </message>
    <message>
        <source>the sets have fewer elements than the header promises.</source>
        <translation>в множествах меньше элементов, чем указано в заголовке.</translation>
    </message>
    <message>
        <source>The file counts its elements from 0. Messages count them, and the sets, from 1.</source>
        <translation>В файле элементы нумеруются с 0. В сообщениях они и множества нумеруются с 1.</translation>
    </message>
    <message>
        <source>PACE hitting set</source>
        <translation>Трансверсаль (hitting set) PACE</translation>
    </message>
    <message>
        <source>Sets as lists from 0</source>
        <translation>Множества как списки с 0</translation>
    </message>
    <message>
        <source>expected a column &quot;supply&quot; and a row &quot;demand&quot;.</source>
        <translation>ожидаются столбец «supply» и строка «demand».</translation>
    </message>
    <message>
        <source>Grid of suppliers and consumers</source>
        <translation>Матрица поставщиков и потребителей</translation>
    </message>
    <message>
        <source>Distances that are given one way only hold both ways (count: %1).</source>
        <translation>Расстояния, заданные в одну сторону, действуют в обе (всего: %1).</translation>
    </message>
    <message>
        <source>expected the row of %1, as the rows must come in the order of the columns.</source>
        <translation>ожидается строка %1: строки должны идти в порядке столбцов.</translation>
    </message>
    <message>
        <source>expected a row for each pair of the %1 cities, found %2 rows.</source>
        <translation>ожидается строка для каждой пары городов (городов: %1), получено строк: %2.</translation>
    </message>
    <message>
        <source>an earlier row gives this pair another distance.</source>
        <translation>выше для этой пары указано другое расстояние.</translation>
    </message>
    <message>
        <source>Table with a distance in each row</source>
        <translation>Таблица с расстоянием в каждой строке</translation>
    </message>
    <message>
        <source>expected the same two or three coordinates on every line, perhaps with a number or a name.</source>
        <translation>в каждой строке ожидаются одни и те же две или три координаты, возможно с номером или именем.</translation>
    </message>
    <message>
        <source>the number of cities</source>
        <translation>число городов</translation>
    </message>
    <message>
        <source>the first line promises %1 cities, but the file has %2.</source>
        <translation>по первой строке городов %1, а в файле их %2.</translation>
    </message>
    <message>
        <source>List of points</source>
        <translation>Список точек</translation>
    </message>
    <message>
        <source>The file counts its cities from 0, and solutions count them from 1.</source>
        <translation>В файле города нумеруются с 0, а в решениях — с 1.</translation>
    </message>
    <message>
        <source>a term, or a keyword such as Subject To</source>
        <translation>слагаемое или ключевое слово, например Subject To</translation>
    </message>
    <message>
        <source>The keyword End is missing. Check that the file is not cut off.</source>
        <translation>Нет ключевого слова End. Проверьте, не обрезан ли файл.</translation>
    </message>
    <message>
        <source>a number or a variable</source>
        <translation>число или переменная</translation>
    </message>
    <message>
        <source>+, −, &lt;=, &gt;= or =</source>
        <translation>+, −, &lt;=, &gt;= или =</translation>
    </message>
    <message>
        <source>Minimize or Maximize</source>
        <translation>Minimize или Maximize</translation>
    </message>
    <message>
        <source>the model has several objectives, and a binary program has one.</source>
        <translation>в модели несколько целевых функций, а в булевой задаче она одна.</translation>
    </message>
    <message>
        <source>The variable %1 has no value within its bounds, so there is no feasible solution.</source>
        <translation>У переменной %1 нет значения в её границах, поэтому допустимого решения нет.</translation>
    </message>
    <message>
        <source>These continuous variables only take up the slack of a row, and are left out: %1.</source>
        <translation>Эти непрерывные переменные лишь заполняют невязку строки и опущены: %1.</translation>
    </message>
    <message>
        <source>These variables are fixed, and a solution has them as 1 whatever their value: %1.</source>
        <translation>Эти переменные фиксированы, и в решении они равны 1 независимо от их значения: %1.</translation>
    </message>
    <message>
        <source>A row has limits that nothing can meet, so there is no feasible solution.</source>
        <translation>Границы одной из строк невыполнимы, поэтому допустимого решения нет.</translation>
    </message>
    <message>
        <source>The objective&apos;s constant is not a finite number.</source>
        <translation>Константа целевой функции не является конечным числом.</translation>
    </message>
    <message>
        <source>this is an indicator constraint, and a binary program must be linear. Write it as a row with a large coefficient.</source>
        <translation>это индикаторное ограничение, а булева задача должна быть линейной. Запишите его как строку с большим коэффициентом.</translation>
    </message>
    <message>
        <source>a part that is not linear</source>
        <translation>нелинейную часть</translation>
    </message>
    <message>
        <source>a special ordered set (SOS)</source>
        <translation>специальное упорядоченное множество (SOS)</translation>
    </message>
    <message>
        <source>a semi-continuous variable</source>
        <translation>полунепрерывную переменную</translation>
    </message>
    <message>
        <source>%1 gives %2, which a binary program cannot have.</source>
        <translation>%1 задаёт %2, чего в булевой задаче быть не может.</translation>
    </message>
    <message>
        <source>a record</source>
        <translation>запись</translation>
    </message>
    <message>
        <source>a keyword such as ROWS</source>
        <translation>ключевое слово, например ROWS</translation>
    </message>
    <message>
        <source>N, L, G or E, and the name of a row</source>
        <translation>N, L, G или E и имя строки</translation>
    </message>
    <message>
        <source>the row %1 is listed twice.</source>
        <translation>строка %1 указана дважды.</translation>
    </message>
    <message>
        <source>a name, and one or two rows with their numbers</source>
        <translation>имя и одна или две строки с их числами</translation>
    </message>
    <message>
        <source>the name of a row</source>
        <translation>имя строки</translation>
    </message>
    <message>
        <source>%1 has a second set of values, and only one can be read.</source>
        <translation>В %1 есть второй набор значений, а прочитать можно только один.</translation>
    </message>
    <message>
        <source>a kind of bound, a variable and its value</source>
        <translation>вид границы, переменная и значение</translation>
    </message>
    <message>
        <source>a variable that the section COLUMNS has</source>
        <translation>переменная из раздела COLUMNS</translation>
    </message>
    <message>
        <source>OBJNAME to name a row of type N</source>
        <translation>в OBJNAME имя строки типа N</translation>
    </message>
    <message>
        <source>a product of variables</source>
        <translation>произведение переменных</translation>
    </message>
    <message>
        <source>a semicolon</source>
        <translation>точка с запятой</translation>
    </message>
    <message>
        <source>expected min: or max:. Soft constraints are not read.</source>
        <translation>ожидается min: или max:. Мягкие ограничения не читаются.</translation>
    </message>
    <message>
        <source>There is no objective, so any feasible solution is optimal.</source>
        <translation>Целевой функции нет, поэтому любое допустимое решение оптимально.</translation>
    </message>
    <message>
        <source>&amp;This is</source>
        <translation>&amp;Это</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Столбец %1</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Пропустить</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message>
        <source>This archive holds several files. Which is meant?</source>
        <translation>В этом архиве несколько файлов. Какой нужен?</translation>
    </message>
    <message>
        <source>Crossover gave nothing new, so the parent is mutated and repaired instead.</source>
        <translation>Кроссинговер не дал ничего нового, поэтому потомок получен мутацией и корректировкой родителя.</translation>
    </message>
    <message>
        <source>Pale rows are not born yet.</source>
        <translation>Бледные строки — ещё не созданные потомки.</translation>
    </message>
    <message>
        <source>Built with Qt, GLPK, CaDiCaL, Boost, nanoflann, Lua and libarchive. Qt Charts and GLPK are under the GNU GPL, version 3.</source>
        <translation>Создано с помощью Qt, GLPK, CaDiCaL, Boost, nanoflann, Lua и libarchive. Qt Charts и GLPK распространяются на условиях GNU GPL версии 3.</translation>
    </message>
    <message>
        <source>Alternating cycles of edges in which the parents differ: %1.</source>
        <translation>Чередующихся циклов из рёбер, которыми различаются родители: %1.</translation>
    </message>
    <message>
        <source>Edge assembly swaps the edges of one cycle and joins any subtours with new edges. Optimal crossover uses only the parents&apos; edges.</source>
        <translation>Сборка рёбер меняет рёбра одного цикла и соединяет подциклы новыми рёбрами. Оптимальный кроссинговер берёт только рёбра родителей.</translation>
    </message>
    <message>
        <source>Optimal crossover</source>
        <translation>Оптимальный кроссинговер</translation>
    </message>
    <message>
        <source>Diving and recombination on the presolved model</source>
        <translation>Погружение и рекомбинация на упрощённой модели</translation>
    </message>
    <message>
        <source>It presolves the model, and hands a cover, packing or knapsack to that problem&apos;s solver. Otherwise it dives on the LP, and has GLPK recombine the best solutions with the LP&apos;s point.</source>
        <translation>Упрощает модель и передаёт покрытие, упаковку или рюкзак решателю этой задачи. В остальных случаях последовательно фиксирует переменные ЛП-релаксации (погружение) и с помощью GLPK рекомбинирует лучшие решения с её решением.</translation>
    </message>
    <message>
        <source>Local search that gives more weight to clauses that stay falsified. Where some clauses are hard, a SAT solver works beside it.</source>
        <translation>Локальный поиск, который повышает вес дизъюнкций, остающихся невыполненными. Если есть жёсткие дизъюнкции, параллельно работает SAT-решатель.</translation>
    </message>
    <message>
        <source>Lin–Kernighan moves, then edge assembly</source>
        <translation>Ходы Лина — Кернигана, затем сборка рёбер</translation>
    </message>
    <message>
        <source>Lin–Kernighan moves on one tour, and then ever larger populations with edge assembly crossover.</source>
        <translation>Ходы Лина — Кернигана на одном маршруте, а затем популяции растущей численности с кроссинговером сборки рёбер.</translation>
    </message>
    <message>
        <source>Held–Karp bound</source>
        <translation>Граница Хелда — Карпа</translation>
    </message>
    <message>
        <source>edge assembly</source>
        <translation>сборка рёбер</translation>
    </message>
    <message>
        <source>Edge assembly</source>
        <translation>Сборка рёбер</translation>
    </message>
    <message>
        <source>Edge assembly (EAX) gives the shorter parent the other&apos;s edges along one alternating cycle, and joins the subtours that this leaves.</source>
        <translation>Сборка рёбер (EAX) даёт более короткому родителю рёбра другого вдоль одного чередующегося цикла и соединяет возникшие подциклы.</translation>
    </message>
    <message>
        <source>Alternating cycles, with the chosen one in bold</source>
        <translation>Чередующиеся циклы; выбранный выделен жирным</translation>
    </message>
    <message>
        <source>Alternating cycles, none of which shortens the tour</source>
        <translation>Чередующиеся циклы; ни один не сокращает маршрут</translation>
    </message>
    <message>
        <source>Left as it was</source>
        <translation>Осталось как было</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>Исходные значения</translation>
    </message>
    <message>
        <source>For GLPK</source>
        <translation>Для GLPK</translation>
    </message>
    <message>
        <source>A Balas cover of more than %1 columns has too many rows to list.</source>
        <translation>В задаче Балаша более чем из %1 столбцов слишком много строк, чтобы их перечислить.</translation>
    </message>
    <message>
        <source>Balas cover, with its rows</source>
        <translation>Задача Балаша, со строками</translation>
    </message>
    <message>
        <source>Any half of the columns is an optimal cover, but an exact method needs exponential time to prove it.</source>
        <translation>Любая половина столбцов образует оптимальное покрытие, но точному методу для доказательства нужно экспоненциальное время.</translation>
    </message>
    <message>
        <source>Uniform selection gives all the same chance, and with a mutation rate of 0.2 finds cheaper covers on sparse instances.</source>
        <translation>Равномерная селекция даёт всем равные шансы и при вероятности мутации 0,2 находит более дешёвые покрытия на разреженных примерах.</translation>
    </message>
    <message>
        <source>The chance that a child has two parents. Otherwise it has one, and the subproblem covers only the variables that mutation frees.</source>
        <translation>Вероятность того, что у потомка два родителя. Иначе подзадача решается только по переменным, которые мутация освободила у одного родителя.</translation>
    </message>
    <message>
        <source>Uniform, no pressure</source>
        <translation>Равномерная, без давления</translation>
    </message>
    <message>
        <source>%1 ends better, but with %2 times the evaluations.</source>
        <translation>%1: результат лучше, но вычислений больше (×%2).</translation>
    </message>
    <message>
        <source>the edge between %1 and %2 has the length %3. No length may be negative.</source>
        <translation>длина ребра между %1 и %2 равна %3. Длины не могут быть отрицательными.</translation>
    </message>
    <message>
        <source>Each edge leads both ways. Its weight is its length, or 1 if it has none.</source>
        <translation>Каждое ребро ведёт в обе стороны. Его длина равна весу, а без веса — единице.</translation>
    </message>
    <message>
        <source>The weights of the vertices are ignored.</source>
        <translation>Веса вершин не учитываются.</translation>
    </message>
    <message>
        <source>give the number of medians. On the command line it follows the format, as in --format %1:p=5.</source>
        <translation>укажите число медиан. В командной строке оно следует за форматом, например --format %1:p=5.</translation>
    </message>
    <message>
        <source>the source %1 is no vertex of the graph.</source>
        <translation>источник %1 не является вершиной графа.</translation>
    </message>
    <message>
        <source>No source is given, so the paths start at %1.</source>
        <translation>Источник не задан, поэтому пути начинаются в вершине %1.</translation>
    </message>
    <message>
        <source>Paths start at</source>
        <translation>Начало путей</translation>
    </message>
    <message>
        <source>A vertex as the file calls it, or the word all for paths between all pairs.</source>
        <translation>Вершина, как она названа в файле, или слово all для путей между всеми парами.</translation>
    </message>
    <message>
        <source>Run evolutionary algorithms and their theory without a window.</source>
        <translation>Запуск эволюционных алгоритмов и расчёт их теории без окна.</translation>
    </message>
    <message>
        <source>List the commands or, after a command, its options.</source>
        <translation>Показать список команд, а после команды — её ключи.</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>Показать версию.</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>НАЗВАНИЕ</translation>
    </message>
    <message>
        <source>SYNOPSIS</source>
        <translation>СИНТАКСИС</translation>
    </message>
    <message>
        <source>OPTIONS</source>
        <translation>КЛЮЧИ</translation>
    </message>
    <message>
        <source>COMMANDS</source>
        <translation>КОМАНДЫ</translation>
    </message>
    <message>
        <source>EXIT STATUS</source>
        <translation>КОД ВОЗВРАТА</translation>
    </message>
    <message>
        <source>0 on success, 2 on bad usage or input, and 1 on any other failure.</source>
        <translation>0 при успехе, 2 при ошибке в вызове или во входных данных, 1 при любом другом сбое.</translation>
    </message>
    <message>
        <source>SEE ALSO</source>
        <translation>СМОТРИТЕ ТАКЖЕ</translation>
    </message>
    <message>
        <source>In the window, F1 opens the whole manual.</source>
        <translation>В окне программы клавиша F1 открывает полное руководство.</translation>
    </message>
    <message>
        <source>Print the man page, or the completion script for a shell.</source>
        <translation>Вывести страницу man или сценарий автодополнения для командной оболочки.</translation>
    </message>
    <message>
        <source>Expected man, bash or zsh after --describe, found %1.</source>
        <translation>После --describe ожидается man, bash или zsh, а получено %1.</translation>
    </message>
    <message>
        <source>%1 has changed on the disk. This is the version that you left; File &gt; Open brings the other.</source>
        <translation>Файл %1 изменился на диске. Перед вами версия, на которой вы остановились; другую откроет «Файл &gt; Открыть».</translation>
    </message>
    <message>
        <source>Bringing back your work…</source>
        <translation>Восстановление вашей работы…</translation>
    </message>
    <message>
        <source>%1 has changed on the disk, so the version in this window is no longer in any file. Save it first?</source>
        <translation>Файл %1 изменился на диске, и версии из этого окна больше нет ни в одном файле. Сохранить её?</translation>
    </message>
    <message>
        <source>That is a date. A spreadsheet makes one of an entry such as 1.5: format the cell as a number, and type it again.</source>
        <translation>Это дата. Электронная таблица превращает в дату запись вроде 1.5: задайте ячейке числовой формат и введите число заново.</translation>
    </message>
    <message>
        <source>%1: the formula in cell %2 has no stored value. Open the workbook in a spreadsheet program and save it again.</source>
        <translation>%1: у формулы в ячейке %2 нет сохранённого значения. Откройте книгу в редакторе таблиц и сохраните её заново.</translation>
    </message>
    <message>
        <source>These rows are hidden or filtered out, and are read all the same: %1.</source>
        <translation>Эти строки скрыты или отфильтрованы, но всё равно прочитаны: %1.</translation>
    </message>
    <message>
        <source>These columns are hidden, and are read all the same: %1.</source>
        <translation>Эти столбцы скрыты, но всё равно прочитаны: %1.</translation>
    </message>
    <message>
        <source>Times, as in cell %1, are read in days: 6:00 is 0.25.</source>
        <translation>Время, как в ячейке %1, читается в сутках: 6:00 — это 0,25.</translation>
    </message>
    <message>
        <source>From iteration %1 on, runs that have stopped stay in the mean with their last population, so the shares are not those of runs that go on.</source>
        <translation>Начиная с итерации %1 остановившиеся запуски входят в среднее со своей последней популяцией, поэтому доли отличаются от долей в продолжающихся запусках.</translation>
    </message>
    <message>
        <source>An earlier version of Evoscope may have misread this file. It is kept as it was read then, to match its results. Open the file itself to read it anew.</source>
        <translation>Прежняя версия Evoscope могла прочитать этот файл неверно. Он оставлен в том прочтении, к которому относятся результаты. Чтобы прочитать его заново, откройте сам файл.</translation>
    </message>
    <message>
        <source>Entries that are stored as zero are no edges, and are left out (count: %1).</source>
        <translation>Элементы, записанные как нули, не считаются рёбрами и пропущены (всего: %1).</translation>
    </message>
    <message>
        <source>%1 looks like a row of totals or another summary. Remove it or, if it is data, rename it.</source>
        <translation>%1 похоже на строку итогов или иную сводку. Удалите её, а если это данные — переименуйте.</translation>
    </message>
    <message>
        <source>Line %1 is taken as data, but its numbers are the totals of the lines above.</source>
        <translation>Строка %1 прочитана как данные, но её числа равны суммам строк выше.</translation>
    </message>
    <message>
        <source>%1 looks like a column of totals. Remove it or, if it is data, rename it.</source>
        <translation>%1 похоже на столбец итогов. Удалите его, а если это данные — переименуйте.</translation>
    </message>
    <message>
        <source>The first row and column are taken as the numbers of the cities.</source>
        <translation>Первые строка и столбец прочитаны как номера городов.</translation>
    </message>
    <message>
        <source>The first row and column are taken as distances. If they name the cities, write a word in the corner.</source>
        <translation>Первые строка и столбец прочитаны как расстояния. Если это названия городов, впишите в угол любое слово.</translation>
    </message>
    <message>
        <source>All from line %1 on stands below the table, and is ignored.</source>
        <translation>Всё начиная со строки %1 стоит под таблицей и пропущено.</translation>
    </message>
    <message>
        <source>One triangle has only zeros or marks, so the other gives the distances both ways.</source>
        <translation>В одном треугольнике только нули или пометки, поэтому расстояния в обе стороны взяты из другого.</translation>
    </message>
    <message>
        <source>The distance between %1 and %2 is missing. Write Inf where there is no road.</source>
        <translation>Не указано расстояние между %1 и %2. Там, где нет дороги, напишите Inf.</translation>
    </message>
    <message>
        <source>A 0 between two cities is taken as no road. If it is a distance, read the file as matrix-csv:zero=distance.</source>
        <translation>Ноль между двумя городами понят как отсутствие дороги. Если это расстояние, прочитайте файл как matrix-csv:zero=distance.</translation>
    </message>
    <message>
        <source>A 0 between two cities is taken as a distance. If it means no road, read the file as matrix-csv:zero=no-road.</source>
        <translation>Ноль между двумя городами понят как расстояние. Если он означает, что дороги нет, прочитайте файл как matrix-csv:zero=no-road.</translation>
    </message>
    <message>
        <source>A 0 means</source>
        <translation>Ноль означает</translation>
    </message>
    <message>
        <source>What a 0 between two cities stands for.</source>
        <translation>Что означает ноль между двумя городами.</translation>
    </message>
    <message>
        <source>A distance</source>
        <translation>Расстояние</translation>
    </message>
    <message>
        <source>No road</source>
        <translation>Нет дороги</translation>
    </message>
    <message>
        <source>A distance of −1 is taken as no road.</source>
        <translation>Расстояние −1 понято как отсутствие дороги.</translation>
    </message>
    <message>
        <source>No tour exists: it needs one road into %1, and another out of it.</source>
        <translation>Маршрута не существует: нужна одна дорога в %1 и другая — оттуда.</translation>
    </message>
    <message>
        <source>No roads lead from %1 to %2, so no route visits both.</source>
        <translation>От %1 до %2 нельзя доехать, поэтому ни один маршрут не проходит через оба города.</translation>
    </message>
    <message>
        <source>There is no road from %1 to %2.</source>
        <translation>Нет дороги от %1 до %2.</translation>
    </message>
    <message>
        <source>No route along these roads visits every city once.</source>
        <translation>По этим дорогам нельзя обойти все города по одному разу.</translation>
    </message>
    <message>
        <source>expected %1 before %2.</source>
        <translation>ожидается %1 перед %2.</translation>
    </message>
    <message>
        <source>The base model is read. The scenarios from line %1 on are ignored.</source>
        <translation>Прочитана базовая модель. Сценарии начиная со строки %1 пропущены.</translation>
    </message>
    <message>
        <source>These variables have a negative upper bound, so their lower bound is taken as −∞ and not 0: %1.</source>
        <translation>У этих переменных верхняя граница отрицательна, поэтому нижняя принята равной −∞, а не 0: %1.</translation>
    </message>
    <message>
        <source>this looks like the format of lp_solve, which is not read. Have lp_solve write it as MPS, with -wfmps. If it is OPB, begin it with the line &quot;* #variable=&quot;.</source>
        <translation>похоже на формат lp_solve, который не поддерживается. Запишите модель в MPS ключом -wfmps программы lp_solve. Если же это OPB, начните файл строкой «* #variable=».</translation>
    </message>
    <message>
        <source>The file is taken as OPB, so every variable is 0 or 1. In the format of lp_solve they would be continuous.</source>
        <translation>Файл прочитан как OPB, поэтому каждая переменная равна 0 или 1. В формате lp_solve они были бы непрерывными.</translation>
    </message>
    <message>
        <source>The File Has Changed</source>
        <translation>Файл изменился</translation>
    </message>
    <message>
        <source>%1 has changed on the disk since this window read it.</source>
        <translation>Файл %1 изменился на диске после того, как его прочитало это окно.</translation>
    </message>
    <message>
        <source>Keep Both saves your work beside it, under a new name. Replace loses what was changed there.</source>
        <translation>«Оставить оба» сохранит вашу работу рядом под новым именем. «Заменить» сотрёт изменения, сделанные в файле.</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>&amp;Оставить оба</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Заменить</translation>
    </message>
    <message>
        <source>From here, stopped runs stay in the mean</source>
        <translation>Отсюда в среднее входят остановившиеся запуски</translation>
    </message>
    <message>
        <source>--%1 does not go with a batch file, which has its own settings.</source>
        <translation>--%1 не сочетается с файлом пакета: в нём свои параметры.</translation>
    </message>
    <message>
        <source>Join the result files of a batch&apos;s shards.</source>
        <translation>Объединить файлы результатов частей пакета.</translation>
    </message>
    <message>
        <source>--%1 would overwrite %2, which holds stored results.</source>
        <translation>--%1 перезапишет файл %2 с сохранёнными результатами.</translation>
    </message>
    <message>
        <source>%1 is a batch file, from which only --slurm can be exported. Run it first, and export its results.</source>
        <translation>%1 — это файл пакета, для него возможен только экспорт --slurm. Выполните пакет и экспортируйте результаты.</translation>
    </message>
    <message>
        <source>Give a result file, a saved workbench, or a batch file with --slurm.</source>
        <translation>Укажите файл результатов, сохранённую работу или файл пакета вместе с --slurm.</translation>
    </message>
    <message>
        <source>From a batch file: a Slurm array script.</source>
        <translation>Для файла пакета: сценарий массива заданий Slurm.</translation>
    </message>
    <message>
        <source>Interrupted. %1 stays as it was.</source>
        <translation>Прервано. Файл %1 не изменён.</translation>
    </message>
    <message>
        <source>%1 has changed meanwhile, so the results are in %1.extended.</source>
        <translation>Файл %1 тем временем изменился, поэтому результаты записаны в %1.extended.</translation>
    </message>
    <message>
        <source>A batch is extended as a whole. Merge its shards, and leave out --experiment.</source>
        <translation>Пакет продлевают целиком. Объедините его части и не указывайте --experiment.</translation>
    </message>
    <message>
        <source>Give a saved workbench or a result file, and --runs or a limit such as --iterations.</source>
        <translation>Укажите сохранённую работу или файл результатов, а также --runs или ограничение, например --iterations.</translation>
    </message>
    <message>
        <source>Write a new file, and leave the old one as it is.</source>
        <translation>Записать новый файл, не меняя прежний.</translation>
    </message>
    <message>
        <source>Give saved work or a batch&apos;s results more runs or a larger budget, as if asked for at first.</source>
        <translation>Добавить к сохранённой работе или результатам пакета запуски или бюджет, как если бы они были заданы сразу.</translation>
    </message>
    <message>
        <source>--shard needs a batch file. --save-experiment makes one.</source>
        <translation>Для --shard нужен файл пакета. Его создаёт --save-experiment.</translation>
    </message>
    <message>
        <source>Write the JSON report or, for a batch file, the results.</source>
        <translation>Записать отчёт JSON, а для файла пакета — результаты.</translation>
    </message>
    <message>
        <source>For a batch file: do only the I-th of every N runs.</source>
        <translation>Для файла пакета: выполнить только I-й из каждых N запусков.</translation>
    </message>
    <message>
        <source>Write a batch file, and do not run it.</source>
        <translation>Записать файл пакета, не выполняя его.</translation>
    </message>
    <message>
        <source>Run an algorithm on an instance, or a batch file. Ctrl-C reports the best so far.</source>
        <translation>Применить алгоритм к примеру или выполнить файл пакета. Ctrl-C выводит рекорд.</translation>
    </message>
    <message>
        <source>&amp;Run the Batch</source>
        <translation>&amp;Выполнить пакет</translation>
    </message>
    <message>
        <source>&amp;Save the Batch</source>
        <translation>&amp;Сохранить пакет</translation>
    </message>
    <message>
        <source>Save the Batch &amp;As…</source>
        <translation>Сохранить пакет &amp;как…</translation>
    </message>
    <message>
        <source>Save Its Res&amp;ults As…</source>
        <translation>Сохранить его &amp;результаты как…</translation>
    </message>
    <message>
        <source>&amp;Close the Batch</source>
        <translation>&amp;Закрыть пакет</translation>
    </message>
    <message>
        <source>Stop the batch in progress first.</source>
        <translation>Сначала остановите выполняемый пакет.</translation>
    </message>
    <message>
        <source>The batch has changes that are not saved.</source>
        <translation>В пакете есть несохранённые изменения.</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Пакет</translation>
    </message>
    <message>
        <source>Save the Batch</source>
        <translation>Сохранить пакет</translation>
    </message>
    <message>
        <source>The results are kept among the recent files. Batch &gt; Save gives them a name.</source>
        <translation>Результаты хранятся среди недавних файлов. Дать им имя можно в меню «Пакет».</translation>
    </message>
    <message>
        <source>&amp;Batch</source>
        <translation>&amp;Пакет</translation>
    </message>
    <message>
        <source>&amp;New from These Settings</source>
        <translation>&amp;Новый по этим параметрам</translation>
    </message>
    <message>
        <source>New from the Experiments on S&amp;how</source>
        <translation>Новый по &amp;показанным экспериментам</translation>
    </message>
    <message>
        <source>New E&amp;mpty Batch</source>
        <translation>Новый пус&amp;той пакет</translation>
    </message>
    <message>
        <source>Save These Settin&amp;gs as a Batch…</source>
        <translation>Сохранить эти п&amp;араметры как пакет…</translation>
    </message>
    <message>
        <source>Cop&amp;y These Settings as a Command</source>
        <translation>Копировать эти параметры как ко&amp;манду</translation>
    </message>
    <message>
        <source>This picture has no table.</source>
        <translation>У этого рисунка нет таблицы.</translation>
    </message>
    <message>
        <source>Give the selected experiment more runs or a larger budget</source>
        <translation>Добавить выбранному эксперименту запуски или бюджет</translation>
    </message>
    <message>
        <source>&amp;Other Budget…</source>
        <translation>&amp;Другой бюджет…</translation>
    </message>
    <message>
        <source>&amp;More Runs: %1</source>
        <translation>&amp;Больше запусков: %1</translation>
    </message>
    <message>
        <source>Twice as &amp;Long: %1</source>
        <translation>&amp;Вдвое дольше: %1</translation>
    </message>
    <message>
        <source>The next stage in the making of a child, and back</source>
        <translation>Следующий и предыдущий этапы создания потомка</translation>
    </message>
    <message>
        <source>Ctrl+1 to Ctrl+4</source>
        <translation>От Ctrl+1 до Ctrl+4</translation>
    </message>
    <message>
        <source>Start, Watch, Compare, Theory</source>
        <translation>Начало, Наблюдение, Сравнение, Теория</translation>
    </message>
    <message>
        <source>&amp;Next Workspace</source>
        <translation>С&amp;ледующий раздел</translation>
    </message>
    <message>
        <source>&amp;Previous Workspace</source>
        <translation>П&amp;редыдущий раздел</translation>
    </message>
    <message>
        <source>Batch %1</source>
        <translation>Пакет %1</translation>
    </message>
    <message>
        <source>To the St&amp;art</source>
        <translation>В &amp;начало</translation>
    </message>
    <message>
        <source>Go to the first population</source>
        <translation>Перейти к начальной популяции</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>Н&amp;азад</translation>
    </message>
    <message>
        <source>Go one step back</source>
        <translation>На шаг назад</translation>
    </message>
    <message>
        <source>Pla&amp;y</source>
        <translation>&amp;Воспроизвести</translation>
    </message>
    <message>
        <source>Play or pause. A finished experiment is replayed</source>
        <translation>Воспроизведение или пауза. Законченный эксперимент показывается заново</translation>
    </message>
    <message>
        <source>Go one step on, then pause</source>
        <translation>Сделать один шаг и приостановить</translation>
    </message>
    <message>
        <source>L&amp;ive</source>
        <translation>С&amp;разу</translation>
    </message>
    <message>
        <source>Show the effect of each change at once, in a preview that the next change replaces</source>
        <translation>Сразу показывать действие каждого изменения в пробе; новая проба заменяет прежнюю</translation>
    </message>
    <message>
        <source>&amp;Keep</source>
        <translation>Ос&amp;тавить</translation>
    </message>
    <message>
        <source>Keep the preview as an experiment</source>
        <translation>Оставить пробу как эксперимент</translation>
    </message>
    <message>
        <source>Next Stage of a C&amp;hild</source>
        <translation>Следующий &amp;этап потомка</translation>
    </message>
    <message>
        <source>Pre&amp;vious Stage</source>
        <translation>Пре&amp;дыдущий этап</translation>
    </message>
    <message>
        <source>The text that you had typed is under Earlier Texts, above the script.</source>
        <translation>Набранный вами текст находится в меню «Прежние тексты» над скриптом.</translation>
    </message>
    <message>
        <source>%1 has changed on the disk. The editor keeps your text; open the file to see the other.</source>
        <translation>Файл %1 изменился на диске. В редакторе остаётся ваш текст; откройте файл, чтобы увидеть другой.</translation>
    </message>
    <message>
        <source>The original settings were chosen for a commercial solver and runs of up to hours. The tuned ones suit GLPK and runs of a minute.</source>
        <translation>Исходные параметры выбраны для коммерческого решателя и запусков длиной до нескольких часов. Подобранные подходят для GLPK и запусков около минуты.</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Исходные</translation>
    </message>
    <message>
        <source>&quot;runs&quot; and &quot;seed&quot; belong to the whole batch, not among its settings.</source>
        <translation>&quot;runs&quot; и &quot;seed&quot; относятся ко всему пакету и задаются вне &quot;settings&quot;.</translation>
    </message>
    <message>
        <source>The batch would have more than %1 runs.</source>
        <translation>Число запусков в пакете превысит %1.</translation>
    </message>
    <message>
        <source>This is shard %1 of the batch.</source>
        <translation>Это часть %1 пакета.</translation>
    </message>
    <message>
        <source>The batch needs at least one instance and one algorithm.</source>
        <translation>Пакету нужны хотя бы один пример и один алгоритм.</translation>
    </message>
    <message>
        <source>expected &quot;instances&quot; to describe each instance of the batch, with its &quot;sense&quot;.</source>
        <translation>в &quot;instances&quot; ожидается описание каждого примера пакета с ключом &quot;sense&quot;.</translation>
    </message>
    <message>
        <source>%1: expected at least %2, as the runs have had that; found %3.</source>
        <translation>%1: ожидается не менее %2, поскольку столько у запусков уже было; получено %3.</translation>
    </message>
    <message>
        <source>%1: the batch compares several values of it.</source>
        <translation>%1: пакет сравнивает несколько его значений.</translation>
    </message>
    <message>
        <source>Script %1</source>
        <translation>Скрипт %1</translation>
    </message>
    <message>
        <source>Worst FPTAS ratio</source>
        <translation>Худшее отношение у FPTAS</translation>
    </message>
    <message>
        <source>FPRAS runs within 1 + ε</source>
        <translation>Запуски FPRAS в пределах 1 + ε</translation>
    </message>
    <message>
        <source>FPRAS runs that settled</source>
        <translation>Установившиеся запуски FPRAS</translation>
    </message>
    <message>
        <source>What does a closer approximation cost?</source>
        <translation>Какова цена большей точности?</translation>
    </message>
    <message>
        <source>Needs a knapsack or two machines.</source>
        <translation>Нужен рюкзак или две машины.</translation>
    </message>
    <message>
        <source>How many local optima are there?</source>
        <translation>Сколько здесь локальных оптимумов?</translation>
    </message>
    <message>
        <source>With the population %1 and the tournament size %2, the GA reaches a local optimum within h generations with a chance of at least 1/e. Restarted every h generations, it needs at most e·h on average.</source>
        <translation>При численности %1 и размере турнира %2 ГА достигает локального оптимума за h поколений с вероятностью не менее 1/e. С перезапуском через каждые h поколений ему нужно в среднем не более e·h.</translation>
    </message>
    <message>
        <source>When is a GA as good as local search?</source>
        <translation>Когда ГА не хуже локального поиска?</translation>
    </message>
    <message>
        <source>How does mutation move between levels?</source>
        <translation>Как мутация меняет уровень?</translation>
    </message>
    <message>
        <source>Needs a setting that the bounds depend on.</source>
        <translation>Нужен параметр, от которого зависят оценки.</translation>
    </message>
    <message>
        <source>Which mutation rate or size is best?</source>
        <translation>Какая вероятность мутации или численность лучше?</translation>
    </message>
    <message>
        <source>The highest</source>
        <translation>Наивысший</translation>
    </message>
    <message>
        <source>Can it beat the (1+1)-ES?</source>
        <translation>Можно ли обогнать (1+1)-ES?</translation>
    </message>
    <message>
        <source>No level has the threshold %1. The nearest, %2, is shown; the setting Levels gives others.</source>
        <translation>Уровня с порогом %1 нет. Показан ближайший, %2; другие задаёт параметр «Уровни».</translation>
    </message>
    <message>
        <source>Needs solutions that are bit strings.</source>
        <translation>Нужны решения в виде битовых строк.</translation>
    </message>
    <message>
        <source>Needs a GA or an evolution strategy.</source>
        <translation>Нужен ГА или эволюционная стратегия.</translation>
    </message>
    <message>
        <source>A CSV file with a row of A for each parent level from 0, and then those of B if it is known. Theory exports this form.</source>
        <translation>Файл CSV со строкой матрицы A для каждого уровня родителя, начиная с 0, а затем со строками B, если она известна. В таком виде их экспортирует раздел «Теория».</translation>
    </message>
    <message>
        <source>Keeps count of the distinct local optima in the first million searches, for the question on local optima in Theory.</source>
        <translation>Считает различные локальные оптимумы в первом миллионе поисков для вопроса об их числе в разделе «Теория».</translation>
    </message>
    <message>
        <source>A batch of many</source>
        <translation>Пакет экспериментов</translation>
    </message>
    <message>
        <source>&amp;Watch These Runs</source>
        <translation>&amp;Наблюдать эти запуски</translation>
    </message>
    <message>
        <source>Experiments on show</source>
        <translation>Показанные эксперименты</translation>
    </message>
    <message>
        <source>A list such as 20; 50, or a range such as 1..5, gives several instances.</source>
        <translation>Список, например 20; 50, или диапазон, например 1..5, даёт несколько примеров.</translation>
    </message>
    <message>
        <source>Instances: %1</source>
        <translation>Примеров: %1</translation>
    </message>
    <message>
        <source>%1. Double-click to change it.</source>
        <translation>%1. Чтобы изменить, щёлкните дважды.</translation>
    </message>
    <message>
        <source>Over problem sizes</source>
        <translation>По размерам задачи</translation>
    </message>
    <message>
        <source>Choose Sweep &gt; Problem Sizes. The plot begins once an experiment has ended at two sizes.</source>
        <translation>Выберите «Серия &gt; Размеры задачи». График появится, когда эксперимент закончится на двух размерах.</translation>
    </message>
    <message>
        <source>Nothing matches these words.</source>
        <translation>По этим словам ничего не найдено.</translation>
    </message>
    <message>
        <source>Each stage is made from the one before. Lower the speed, or press Play, to watch it. DP as evolution fills the same table in random order.</source>
        <translation>Каждая стадия строится из предыдущей. Чтобы проследить за этим, снизьте скорость или нажмите ▶. ДП как эволюция заполняет ту же таблицу в случайном порядке.</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Строка</translation>
    </message>
    <message>
        <source>Its neighbours</source>
        <translation>Её соседи</translation>
    </message>
    <message>
        <source>Ones in the string</source>
        <translation>Единиц в строке</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Дизъюнкция</translation>
    </message>
    <message>
        <source>This string, for example, is infeasible.</source>
        <translation>Например, эта строка недопустима.</translation>
    </message>
    <message>
        <source>For this string, for example: %1 = %2</source>
        <translation>Например, для этой строки: %1 = %2</translation>
    </message>
    <message>
        <source>Its value in a random genotype</source>
        <translation>Его значение в случайном генотипе</translation>
    </message>
    <message>
        <source>Client; a deeper colour costs more</source>
        <translation>Клиент; чем ярче, тем дороже</translation>
    </message>
    <message>
        <source>Consumer; a deeper colour costs more</source>
        <translation>Потребитель; чем ярче, тем дороже</translation>
    </message>
    <message>
        <source>Functions of bit strings</source>
        <translation>Функции на битовых строках</translation>
    </message>
    <message>
        <source>Formulas and cuts</source>
        <translation>Формулы и разрезы</translation>
    </message>
    <message>
        <source>Families of sets</source>
        <translation>Семейства множеств</translation>
    </message>
    <message>
        <source>Graphs</source>
        <translation>Графы</translation>
    </message>
    <message>
        <source>Packing, location and linear models</source>
        <translation>Упаковка, размещение и линейные модели</translation>
    </message>
    <message>
        <source>Scheduling and planning</source>
        <translation>Расписания и планирование</translation>
    </message>
    <message>
        <source>Anything else</source>
        <translation>Всё остальное</translation>
    </message>
    <message>
        <source>Search the problems</source>
        <translation>Поиск по задачам</translation>
    </message>
    <message>
        <source>Run and Watch</source>
        <translation>Запустить и наблюдать</translation>
    </message>
    <message>
        <source>See a population climb between its proved bounds, then drag a setting.</source>
        <translation>Посмотрите, как популяция улучшается, оставаясь между доказанными оценками, и подвигайте ползунки.</translation>
    </message>
    <message>
        <source>Open a File</source>
        <translation>Открыть файл</translation>
    </message>
    <message>
        <source>An instance, a spreadsheet or saved work. Or drop one here.</source>
        <translation>Пример, таблица или сохранённая работа. Файл можно перетащить сюда.</translation>
    </message>
    <message>
        <source>Five lines of Lua are enough for every algorithm here.</source>
        <translation>Пяти строк на Lua хватит для любого алгоритма программы.</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Уроки</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Задачи</translation>
    </message>
    <message>
        <source>New to genetic algorithms? Begin with lesson 1. F11 presents to a room, and F1 opens the manual.</source>
        <translation>Не знакомы с генетическими алгоритмами? Начните с урока 1. F11 — показ в аудитории, F1 — руководство.</translation>
    </message>
    <message>
        <source>Recent files: %1</source>
        <translation>Недавние файлы: %1</translation>
    </message>
    <message>
        <source>%1, bounds for any population size</source>
        <translation>%1, оценки для любой численности</translation>
    </message>
    <message>
        <source>Bounds for any population size</source>
        <translation>Оценки для любой численности</translation>
    </message>
    <message>
        <source>Any thresholds to plot, such as 10, 20, 25 or the gap 5%. Leave it empty for an automatic choice, or click a level in the plot of all levels.</source>
        <translation>Любые пороги для графика, например 10, 20, 25 или отклонение 5%. Оставьте поле пустым для автоматического выбора или щёлкните уровень на графике всех уровней.</translation>
    </message>
    <message>
        <source>Sh&amp;ow</source>
        <translation>&amp;Пороги</translation>
    </message>
    <message>
        <source>Any size</source>
        <translation>Любое N</translation>
    </message>
    <message>
        <source>How long will it take?</source>
        <translation>Сколько времени это займёт?</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>Курсор</translation>
    </message>
    <message>
        <source>Watch a GA Solve It</source>
        <translation>Посмотреть, как решает ГА</translation>
    </message>
    <message>
        <source>Preview: %1</source>
        <translation>Проба: %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Сохранить как…</translation>
    </message>
    <message>
        <source>Choose another problem or algorithm on the left.</source>
        <translation>Выберите слева другую задачу или алгоритм.</translation>
    </message>
    <message>
        <source>Choose the view of this pane</source>
        <translation>Выбрать, что показывает эта панель</translation>
    </message>
    <message>
        <source>Fill the workspace with this pane, and show its details</source>
        <translation>Развернуть панель со всем её содержимым</translation>
    </message>
    <message>
        <source>Back to all panes</source>
        <translation>Вернуть все панели</translation>
    </message>
    <message>
        <source>&amp;Add a Pane</source>
        <translation>&amp;Добавить панель</translation>
    </message>
    <message>
        <source>&amp;Close This Pane</source>
        <translation>&amp;Закрыть эту панель</translation>
    </message>
    <message>
        <source>&amp;Usual Panes</source>
        <translation>&amp;Обычные панели</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Скорость</translation>
    </message>
    <message>
        <source>Iterations per second, for a run and for its replay. With Stage by stage, each step shows selection, crossover, mutation or replacement. The speed never changes a result.</source>
        <translation>Число итераций в секунду при запуске и при повторном показе. В режиме «По этапам» каждый шаг показывает селекцию, кроссинговер, мутацию или замену. Скорость не влияет на результат.</translation>
    </message>
    <message>
        <source>Stage by stage</source>
        <translation>По этапам</translation>
    </message>
    <message>
        <source>Full speed</source>
        <translation>Быстро</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 в секунду</translation>
    </message>
    <message>
        <source>St&amp;art</source>
        <translation>&amp;Начало</translation>
    </message>
    <message>
        <source>Lessons, problems and recent files</source>
        <translation>Уроки, задачи и недавние файлы</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>На&amp;блюдение</translation>
    </message>
    <message>
        <source>Several views of a run, on one clock</source>
        <translation>Несколько панелей одного запуска на общей шкале времени</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>Ср&amp;авнение</translation>
    </message>
    <message>
        <source>Summaries, tests and batches</source>
        <translation>Сводки, статистические тесты и пакеты</translation>
    </message>
    <message>
        <source>&amp;Theory</source>
        <translation>Т&amp;еория</translation>
    </message>
    <message>
        <source>Questions that theory answers</source>
        <translation>Вопросы, на которые отвечает теория</translation>
    </message>
    <message>
        <source>E&amp;xtend</source>
        <translation>Прод&amp;лить</translation>
    </message>
    <message>
        <source>Extend %1</source>
        <translation>Продлить: %1</translation>
    </message>
    <message>
        <source>Problem…</source>
        <translation>Задача…</translation>
    </message>
    <message>
        <source>%1: best so far %2, mean %3</source>
        <translation>%1: рекорд %2, среднее %3</translation>
    </message>
    <message>
        <source>%1: best so far %2</source>
        <translation>%1: рекорд %2</translation>
    </message>
    <message>
        <source>The answer depends on the settings on the left. A smaller instance can often be answered.</source>
        <translation>Ответ зависит от параметров слева. Для примера поменьше его часто удаётся получить.</translation>
    </message>
    <message>
        <source>Usual speed</source>
        <translation>Обычный темп</translation>
    </message>
    <message>
        <source>%1 (the formula gives %2 for n = %3)</source>
        <translation>%1 (формула даёт %2 при n = %3)</translation>
    </message>
    <message>
        <source>%1: %2 is no probability for n = %3.</source>
        <translation>%1: %2 не является вероятностью при n = %3.</translation>
    </message>
    <message>
        <source>After iteration %1 the Markov chain takes too long to compute, so only wider bounds remain.</source>
        <translation>После итерации %1 расчёт цепи Маркова занимает слишком много времени, поэтому остаются только более широкие оценки.</translation>
    </message>
    <message>
        <source>Expected a rising range of at most %1 values, such as 1..5, 10..50:10, 1..64*2 or 1/n..4/n:0.5/n; found %2.</source>
        <translation>Ожидается возрастающий диапазон (значений не более %1), например 1..5, 10..50:10, 1..64*2 или 1/n..4/n:0.5/n; получено %2.</translation>
    </message>
    <message>
        <source>Trap</source>
        <translation>Ловушка</translation>
    </message>
    <message>
        <source>Fitness counts the zeros and so leads away from the optimum, which is all ones.</source>
        <translation>Приспособленность равна числу нулей и уводит от оптимума, который состоит из одних единиц.</translation>
    </message>
    <message>
        <source>TwoMax</source>
        <translation>TwoMax</translation>
    </message>
    <message>
        <source>Maximise the number of ones or of zeros, whichever is greater, so there are two peaks.</source>
        <translation>Максимизируется большее из числа единиц и числа нулей, так что вершин две.</translation>
    </message>
    <message>
        <source>Cliff</source>
        <translation>Обрыв</translation>
    </message>
    <message>
        <source>Like OneMax, but fitness drops k steps before the optimum, and then rises again.</source>
        <translation>Как OneMax, но за k шагов до оптимума приспособленность падает, а затем снова растёт.</translation>
    </message>
    <message>
        <source>Height (k)</source>
        <translation>Высота (k)</translation>
    </message>
    <message>
        <source>Plateau</source>
        <translation>Плато</translation>
    </message>
    <message>
        <source>Like OneMax, but fitness is flat for the last k − 1 steps before the optimum.</source>
        <translation>Как OneMax, но на последних k − 1 шагах перед оптимумом приспособленность не меняется.</translation>
    </message>
    <message>
        <source>Width (k)</source>
        <translation>Ширина (k)</translation>
    </message>
    <message>
        <source>The distance from the edge of the plateau to the optimum.</source>
        <translation>Расстояние от края плато до оптимума.</translation>
    </message>
    <message>
        <source>Needle</source>
        <translation>Игла</translation>
    </message>
    <message>
        <source>The string of all ones has fitness 1 and every other string has 0, so nothing shows the way.</source>
        <translation>У строки из единиц приспособленность 1, у остальных 0, так что ничто не указывает путь.</translation>
    </message>
    <message>
        <source>by_ones needs genes = bits(n)</source>
        <translation>для by_ones нужно genes = bits(n)</translation>
    </message>
    <message>
        <source>The number of ones was %1.</source>
        <translation>Число единиц было равно %1.</translation>
    </message>
    <message>
        <source>A single parent is a Markov chain, so its curves are exact.</source>
        <translation>При одном родителе процесс является цепью Маркова, поэтому кривые точны.</translation>
    </message>
    <message>
        <source>So few individuals are followed as a Markov chain. The band is proved, and as wide as the chance of the paths left out.</source>
        <translation>Столь малая популяция рассчитывается как цепь Маркова. Полоса доказана, а её ширина равна вероятности отброшенных путей.</translation>
    </message>
    <message>
        <source>No bounds: they hold for selection by rank, not proportional selection.</source>
        <translation>Оценок нет: они верны для селекции по рангу, но не для пропорциональной.</translation>
    </message>
    <message>
        <source>The tournament is too large to play, so a parent is drawn with its chance of winning one.</source>
        <translation>Турнир слишком велик, чтобы его разыгрывать, поэтому каждая особь становится родителем с вероятностью своей победы в нём.</translation>
    </message>
    <message>
        <source>A parent is the fittest of %1 different individuals, drawn at random.</source>
        <translation>Родителем становится лучшая из случайно выбранных разных особей; их число — %1.</translation>
    </message>
    <message>
        <source>The chance to be a parent falls evenly with the rank, from %1 times the average for the fittest.</source>
        <translation>Шанс стать родителем равномерно убывает с рангом; у лучшей особи он равен среднему, умноженному на %1.</translation>
    </message>
    <message>
        <source>Only the fittest %1% can be parents, and all of them alike.</source>
        <translation>Родителями могут стать только лучшие %1%, и все с равными шансами.</translation>
    </message>
    <message>
        <source>A tournament takes the fittest of a few individuals drawn at random.</source>
        <translation>Турнир выбирает лучшую из нескольких случайных особей.</translation>
    </message>
    <message>
        <source>Tournament, no repeats</source>
        <translation>Турнир без повторов</translation>
    </message>
    <message>
        <source>Without repeats, nobody is drawn twice for one tournament.</source>
        <translation>В турнире без повторов ни одна особь не участвует дважды.</translation>
    </message>
    <message>
        <source>Linear ranking</source>
        <translation>Линейная ранговая</translation>
    </message>
    <message>
        <source>Ranking gives chances that fall evenly with the rank.</source>
        <translation>При ранговой селекции шансы равномерно убывают с рангом.</translation>
    </message>
    <message>
        <source>Pressure (η)</source>
        <translation>Давление (η)</translation>
    </message>
    <message>
        <source>How many children the fittest individual has on average. 1 is no selection at all.</source>
        <translation>Сколько потомков в среднем имеет лучшая особь. При 1 селекции нет.</translation>
    </message>
    <message>
        <source>Truncation</source>
        <translation>Усечение</translation>
    </message>
    <message>
        <source>Truncation draws from the fittest only.</source>
        <translation>Усечение выбирает только из лучших.</translation>
    </message>
    <message>
        <source>The share of the population that can be parents, rounded up to whole individuals. 1 is no selection at all.</source>
        <translation>Доля особей, которые могут стать родителями; их число округляется вверх. При 1 селекции нет.</translation>
    </message>
    <message>
        <source>Proportional selection gives each a chance in proportion to its fitness.</source>
        <translation>Пропорциональная селекция даёт каждой особи шанс, пропорциональный её приспособленности.</translation>
    </message>
    <message>
        <source>The chance here: %1.</source>
        <translation>Шанс в данном случае: %1.</translation>
    </message>
    <message>
        <source>No bounds: they hold for tournament selection, not proportional selection.</source>
        <translation>Оценок нет: они верны для турнирной селекции, но не для пропорциональной.</translation>
    </message>
    <message>
        <source>No bounds: for heavy-tailed mutation they are computed for at most %1 bits.</source>
        <translation>Оценок нет: для мутации с тяжёлым хвостом они вычисляются при длине строки до %1.</translation>
    </message>
    <message>
        <source>The level of the (1+1)-ES is a Markov chain here, so its curve is known exactly.</source>
        <translation>Уровень (1+1)-ES здесь образует цепь Маркова, поэтому её кривая известна точно.</translation>
    </message>
    <message>
        <source>%1 The thin curves are the limit of an infinite population, which a small one lags behind.</source>
        <translation>%1 Тонкие кривые — предел для бесконечной популяции; малая от него отстаёт.</translation>
    </message>
    <message>
        <source>List the problems, generators, algorithms and settings, or print a template.</source>
        <translation>Перечислить задачи, генераторы, алгоритмы и параметры или вывести шаблон.</translation>
    </message>
    <message>
        <source>The algorithm, or a Lua file with your own; auto if left out.</source>
        <translation>Алгоритм или файл Lua с вашим собственным; по умолчанию auto.</translation>
    </message>
    <message>
        <source>Write an Al&amp;gorithm</source>
        <translation>Написать ал&amp;горитм</translation>
    </message>
    <message>
        <source>The solutions of this problem are not bits, integers or permutations.</source>
        <translation>Решения этой задачи — не биты, не целые числа и не перестановки.</translation>
    </message>
    <message>
        <source>the text of a script has changed, or the algorithms or their settings differ</source>
        <translation>изменился текст скрипта либо различаются алгоритмы или их параметры</translation>
    </message>
    <message>
        <source>Your own mutation</source>
        <translation>Своя мутация</translation>
    </message>
    <message>
        <source>text %1</source>
        <translation>текст %1</translation>
    </message>
    <message>
        <source>It runs</source>
        <translation>Работает</translation>
    </message>
    <message>
        <source>nothing has been evaluated, and the list population is empty.</source>
        <translation>ничего не вычислено, а список population пуст.</translation>
    </message>
    <message>
        <source>step has not called evaluate in a million iterations.</source>
        <translation>step не вызывала evaluate миллион итераций подряд.</translation>
    </message>
    <message>
        <source>expected the functions start() and step(), without the word local. A script of operators goes into the setting operators</source>
        <translation>ожидаются функции start() и step(), без слова local. Скрипт с операторами указывают в параметре operators</translation>
    </message>
    <message>
        <source>evaluate can be called only from start and step</source>
        <translation>evaluate можно вызывать только из start и step</translation>
    </message>
    <message>
        <source>a list of genotypes</source>
        <translation>список генотипов</translation>
    </message>
    <message>
        <source>a genotype</source>
        <translation>генотип</translation>
    </message>
    <message>
        <source>tables that lie more than %1 deep in each other, or in themselves, cannot be copied</source>
        <translation>нельзя скопировать таблицы, вложенные в себя или друг в друга на глубину больше %1</translation>
    </message>
    <message>
        <source>there is no gene %1. The genes are x[1] to x[%2]</source>
        <translation>гена %1 нет. Гены — от x[1] до x[%2]</translation>
    </message>
    <message>
        <source>a member of the population cannot be changed here. Change a global variable, or a child in mutate</source>
        <translation>здесь нельзя менять особь популяции. Измените глобальную переменную или потомка в mutate</translation>
    </message>
    <message>
        <source>it has %1 genes, and needs %2</source>
        <translation>генов в нём %1, а нужно %2</translation>
    </message>
    <message>
        <source>x[%1] is %2, where %3 is expected</source>
        <translation>x[%1] равно %2, а ожидается: %3</translation>
    </message>
    <message>
        <source>0 or 1</source>
        <translation>0 или 1</translation>
    </message>
    <message>
        <source>x[%1] and x[%2] are both %3, and a permutation has each number once</source>
        <translation>и x[%1], и x[%2] равны %3, а в перестановке каждое число встречается один раз</translation>
    </message>
    <message>
        <source>expected %1 to be a function once the script has run</source>
        <translation>ожидается, что после выполнения скрипта %1 будет функцией</translation>
    </message>
    <message>
        <source>this is a whole algorithm. Choose it as the algorithm, and not as its operators</source>
        <translation>это целый алгоритм. Выберите его как алгоритм, а не как операторы</translation>
    </message>
    <message>
        <source>expected a function mutate, flips, crossover, repair, choose, rank_weight or after_iteration, without the word local</source>
        <translation>ожидается функция mutate, flips, crossover, repair, choose, rank_weight или after_iteration, без слова local</translation>
    </message>
    <message>
        <source>define %1 or %2, not both</source>
        <translation>определите %1 или %2, но не обе</translation>
    </message>
    <message>
        <source>%1 must change the genes that it is given. A new genotype that it returns is not used</source>
        <translation>%1 должна менять переданные ей гены. Новый генотип, который она возвращает, не используется</translation>
    </message>
    <message>
        <source>expected choose to return a member of the population, or its place from 1 to %1; found %2</source>
        <translation>ожидается, что choose вернёт особь популяции или её номер от 1 до %1; получено %2</translation>
    </message>
    <message>
        <source>%1 gives 0 for all of %2 to %3. At least one weight must be above 0</source>
        <translation>%1 даёт 0 для всех значений от %2 до %3. Хотя бы один вес должен быть больше 0</translation>
    </message>
    <message>
        <source>only the script of a problem can read tables. It may define the operators or the algorithm too</source>
        <translation>читать таблицы может только скрипт задачи. В нём можно определить и операторы или алгоритм</translation>
    </message>
    <message>
        <source>write the name into the call, as in report(&quot;rate&quot;, rate). A script can report %1 numbers</source>
        <translation>напишите имя прямо в вызове, как в report(&quot;rate&quot;, rate). Число показателей у скрипта — не более %1</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Операторы</translation>
    </message>
    <message>
        <source>A Lua script with your own mutation, crossover, repair or selection. What it does not define stays built in.</source>
        <translation>Скрипт на Lua с вашей мутацией, кроссинговером, корректировкой или селекцией. Для всего, чего в нём нет, используются встроенные операторы.</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Встроенные</translation>
    </message>
    <message>
        <source>Your own algorithm</source>
        <translation>Свой алгоритм</translation>
    </message>
    <message>
        <source>A Lua script with the functions start and step.</source>
        <translation>Скрипт на Lua с функциями start и step.</translation>
    </message>
    <message>
        <source>A Lua file, or a template. Each of its lines such as size = size or 20 is a further setting.</source>
        <translation>Файл Lua или шаблон. Каждая его строка вида size = size or 20 — ещё один параметр.</translation>
    </message>
    <message>
        <source>%1 must always give the same weights. For a rule that is random or adapts, write %2.</source>
        <translation>%1 должна всегда давать одни и те же веса. Для случайного или адаптивного правила напишите %2.</translation>
    </message>
    <message>
        <source>Each individual has a chance in proportion to the script&apos;s weight for its rank.</source>
        <translation>Шанс особи пропорционален весу, который скрипт даёт её рангу.</translation>
    </message>
    <message>
        <source>Your own selection</source>
        <translation>Своя селекция</translation>
    </message>
    <message>
        <source>Ant system</source>
        <translation>Муравьиная система</translation>
    </message>
    <message>
        <source>Plain GA</source>
        <translation>Простой ГА</translation>
    </message>
    <message>
        <source>Compact GA</source>
        <translation>Компактный ГА</translation>
    </message>
    <message>
        <source>An algorithm calls %1 only if the setting operators names this file too.</source>
        <translation>Алгоритм вызывает %1, только если этот файл указан и в параметре operators.</translation>
    </message>
    <message>
        <source>%1 has no crossover, so that function is not called.</source>
        <translation>%1: кроссинговера здесь нет, поэтому эта функция не вызывается.</translation>
    </message>
    <message>
        <source>Nothing calls %1. The algorithm calls these global functions: %2.</source>
        <translation>%1 нигде не вызывается. Алгоритм вызывает такие глобальные функции: %2.</translation>
    </message>
    <message>
        <source>operators: this question is about the built-in ones only.</source>
        <translation>operators: этот вопрос относится только к встроенным операторам.</translation>
    </message>
    <message>
        <source>No bounds: nothing can be proved of a function mutate or repair. A function flips in its place gets all of them.</source>
        <translation>Оценок нет: о функции mutate или repair ничего доказать нельзя. С функцией flips вместо неё есть все оценки.</translation>
    </message>
    <message>
        <source>No bounds: at this size they take too long for a mutation that can flip so many bits.</source>
        <translation>Оценок нет: при таком размере их слишком долго считать для мутации, способной изменить столько битов.</translation>
    </message>
    <message>
        <source>No bounds: nothing can be proved of a function choose. A function rank_weight in its place gets them.</source>
        <translation>Оценок нет: о функции choose ничего доказать нельзя. С функцией rank_weight вместо неё они есть.</translation>
    </message>
    <message>
        <source>No bounds: the weights of the ranks rise somewhere, so a less fit individual can have the better chance.</source>
        <translation>Оценок нет: веса рангов где-то возрастают, так что у менее приспособленной особи шанс может быть выше.</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Изменение</translation>
    </message>
    <message>
        <source>The script works on its copy.</source>
        <translation>Скрипт работает со своей копией.</translation>
    </message>
    <message>
        <source>The script has chosen the parent.</source>
        <translation>Родителя выбрал скрипт.</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Показатели</translation>
    </message>
    <message>
        <source>These runs report no figures of their own.</source>
        <translation>Эти запуски не сообщают своих показателей.</translation>
    </message>
    <message>
        <source>The mean of the runs&apos; latest values.</source>
        <translation>Среднее последних значений по запускам.</translation>
    </message>
    <message>
        <source>Whole algorithms</source>
        <translation>Алгоритмы целиком</translation>
    </message>
    <message>
        <source>Define start() and step(), and keep the genotypes in the list population. There are n, random_genes(), copy(x), evaluate(x) and report(&quot;name&quot;, number).</source>
        <translation>Определите start() и step() и храните генотипы в списке population. Доступны n, random_genes(), copy(x), evaluate(x) и report(&quot;имя&quot;, число).</translation>
    </message>
    <message>
        <source>Define any of mutate(x), flips(r), crossover(x, y), repair(x), choose(population), rank_weight(rank, size) and after_iteration(population, successes).</source>
        <translation>Определите любые из mutate(x), flips(r), crossover(x, y), repair(x), choose(population), rank_weight(rank, size) и after_iteration(population, successes).</translation>
    </message>
    <message>
        <source>a genotype is not valid in %1: %2</source>
        <translation>неправильный генотип в %1: %2</translation>
    </message>
    <message>
        <source>It runs. The genes that changed in one child: %1</source>
        <translation>Работает. Гены, изменившиеся у одного из потомков: %1</translation>
    </message>
    <message>
        <source>Your own operators</source>
        <translation>Свои операторы</translation>
    </message>
    <message>
        <source>Success rule</source>
        <translation>Правило успеха</translation>
    </message>
    <message>
        <source>Inherited rate</source>
        <translation>Наследуемая вероятность</translation>
    </message>
    <message>
        <source>One-fifth rule</source>
        <translation>Правило одной пятой</translation>
    </message>
    <message>
        <source>Self-adaptive EA</source>
        <translation>Самоадаптивный ЭА</translation>
    </message>
    <message>
        <source>A short name for the instance, in tables and figures.</source>
        <translation>Короткое имя примера для таблиц и рисунков.</translation>
    </message>
    <message>
        <source>%1 holds no feasible solution.</source>
        <translation>В %1 нет допустимого решения.</translation>
    </message>
    <message>
        <source>Note: a script&apos;s fitness may be negative, so proportional selection goes by the lead over the worst individual. Set proportional-to=fitness for the textbook rule.</source>
        <translation>Замечание: приспособленность в скрипте может быть отрицательной, поэтому пропорциональная селекция учитывает отрыв от худшей особи. Правило из учебника задаётся как proportional-to=fitness.</translation>
    </message>
    <message>
        <source>Write the Pareto front that gsemo or nsga-ii found, and the exact one.</source>
        <translation>Записать фронт Парето, найденный gsemo или nsga-ii, и точный фронт.</translation>
    </message>
    <message>
        <source>Closest genotype</source>
        <translation>Ближайший генотип</translation>
    </message>
    <message>
        <source>Its distance from feasible</source>
        <translation>Его расстояние до допустимости</translation>
    </message>
    <message>
        <source>no finite value</source>
        <translation>нет конечного значения</translation>
    </message>
    <message>
        <source>Start from Its &amp;Best</source>
        <translation>Начать с его &amp;лучшего решения</translation>
    </message>
    <message>
        <source>Name the Instance</source>
        <translation>Имя примера</translation>
    </message>
    <message>
        <source>A short name for the tables and figures of the next runs:</source>
        <translation>Короткое имя для таблиц и рисунков следующих запусков:</translation>
    </message>
    <message>
        <source>Name the Instance…</source>
        <translation>Дать имя примеру…</translation>
    </message>
    <message>
        <source>The next runs start from this solution. Choose any algorithm, and press Run.</source>
        <translation>Следующие запуски начнутся с этого решения. Выберите любой алгоритм и нажмите «Пуск».</translation>
    </message>
    <message>
        <source>script failed</source>
        <translation>ошибка скрипта</translation>
    </message>
    <message>
        <source>from known %1</source>
        <translation>с известного %1</translation>
    </message>
    <message>
        <source>No bounds: they do not cover a start from known solutions.</source>
        <translation>Оценок нет: они не охватывают старт с известных решений.</translation>
    </message>
    <message>
        <source>The script template %1 reads this file. You can copy that script, and change it.</source>
        <translation>Этот файл читает шаблон скрипта %1. Скрипт можно скопировать и изменить.</translation>
    </message>
    <message>
        <source>To colour the graph: --problem script.</source>
        <translation>Чтобы раскрасить граф: --problem script.</translation>
    </message>
    <message>
        <source>Known solutions</source>
        <translation>Известные решения</translation>
    </message>
    <message>
        <source>Runs start from these solutions, and never end worse. Give a file, such as an earlier run&apos;s solution or report, or a list such as 1 4 7.</source>
        <translation>Запуски начинаются с них и заканчиваются не хуже: файл, например решение или отчёт прежнего запуска, или список вроде 1 4 7.</translation>
    </message>
    <message>
        <source>start-from: a solution does not fit the instance. %1</source>
        <translation>start-from: решение не подходит к примеру. %1</translation>
    </message>
    <message>
        <source>the command has written more lines than it got genotypes, so its answers were those of earlier genotypes. Send other output to standard error.</source>
        <translation>команда вывела больше строк, чем получила генотипов, так что её ответы относились к более ранним генотипам. Направьте прочий вывод в поток ошибок.</translation>
    </message>
    <message>
        <source>expected the command to answer with a number, and one for each constraint, found %1.</source>
        <translation>ожидается, что команда ответит числом и ещё одним на каждое ограничение, получено %1.</translation>
    </message>
    <message>
        <source>expected genes = bits(n), integers(n, low, high), permutation(n) or subset(n, k), without the word local</source>
        <translation>ожидается genes = bits(n), integers(n, low, high), permutation(n) или subset(n, k), без слова local</translation>
    </message>
    <message>
        <source>expected the function to return a number, or a list of two or three objectives; found a list of %1</source>
        <translation>ожидается, что функция вернёт число или список из двух или трёх критериев; получен список длины %1</translation>
    </message>
    <message>
        <source>expected a result after the first, a distance from feasible, to be %1, found %2</source>
        <translation>ожидается, что результат после первого, расстояние до допустимости, — это %1, получено %2</translation>
    </message>
    <message>
        <source>Line %1 gives %2 an argument too many, which is ignored. The genes can be bits(n), integers(n, low, high), permutation(n) or subset(n, k), which has exactly k ones.</source>
        <translation>В строке %1 у %2 лишний аргумент, он не учитывается. Гены задаются как bits(n), integers(n, low, high), permutation(n) или subset(n, k), где ровно k единиц.</translation>
    </message>
    <message>
        <source>it has %1 ones, and needs %2</source>
        <translation>число единиц в нём равно %1, а нужно %2</translation>
    </message>
    <message>
        <source>expected the list %1 to have %2 numbers, found %3</source>
        <translation>ожидается, что в списке %1 чисел будет %2, получено %3</translation>
    </message>
    <message>
        <source>The first row of %1 is taken as its header: %2. If it is data, write readtable(name, false).</source>
        <translation>Первая строка %1 принята за заголовок: %2. Если это данные, напишите readtable(name, false).</translation>
    </message>
    <message>
        <source>%1 is taken to have no header, so its first row is data: %2. If that is a header, write readtable(name, true).</source>
        <translation>Считается, что в %1 нет заголовка и первая строка — данные: %2. Если это заголовок, напишите readtable(name, true).</translation>
    </message>
    <message>
        <source>expected the name of a .csv, .tsv, .txt, .dat or .xlsx file beside the script, or a file that you have given to one of its parameters; found %1</source>
        <translation>ожидается имя файла .csv, .tsv, .txt, .dat или .xlsx рядом со скриптом либо файл, который вы передали его параметру; получено %1</translation>
    </message>
    <message>
        <source>there is no file %1</source>
        <translation>нет файла %1</translation>
    </message>
    <message>
        <source>the function gave %1 objectives, and %2 for other genes.</source>
        <translation>для одних генов число критериев равно %1, а для других — %2.</translation>
    </message>
    <message>
        <source>the repair has left no valid genotype.</source>
        <translation>после корректировки генотип стал некорректным.</translation>
    </message>
    <message>
        <source>Objective 1</source>
        <translation>Критерий 1</translation>
    </message>
    <message>
        <source>NSGA-II, with heavy-tailed mutation.</source>
        <translation>NSGA-II, мутация с тяжёлым хвостом.</translation>
    </message>
    <message>
        <source>Objective %1</source>
        <translation>Критерий %1</translation>
    </message>
    <message>
        <source>Objectives</source>
        <translation>Критерии</translation>
    </message>
    <message>
        <source>Reference (objective %1)</source>
        <translation>Опорная точка (критерий %1)</translation>
    </message>
    <message>
        <source>The script gives it no finite value.</source>
        <translation>Скрипт не даёт ему конечного значения.</translation>
    </message>
    <message>
        <source>The script has to repair it.</source>
        <translation>Скрипту приходится его корректировать.</translation>
    </message>
    <message>
        <source>Nothing calls the function %1, so it has no effect. A constraint is a further result of the objective, as in: return profit, weight - capacity.</source>
        <translation>Функцию %1 никто не вызывает, и она ни на что не влияет. Ограничение — это ещё один результат целевой функции, например: return profit, weight - capacity.</translation>
    </message>
    <message>
        <source>The function writes to the genes, but the search goes on with them as they were. To keep a repair, wrap the function in repairing(...).</source>
        <translation>Функция изменяет гены, но поиск продолжается с прежними. Чтобы корректировка сохранялась, оберните функцию в repairing(...).</translation>
    </message>
    <message>
        <source>A genotype whose value is infinite or not a number counts as infeasible. Evaluations without a finite value so far: %1.</source>
        <translation>Генотип, значение которого бесконечно или не число, считается недопустимым. Вычислений без конечного значения пока: %1.</translation>
    </message>
    <message>
        <source>Some values look like a huge penalty. A search does better if the function returns how far the genes are from feasible, as a second result. Otherwise, annealing needs temperature-unit=without-penalties.</source>
        <translation>Некоторые значения похожи на огромный штраф. Поиск идёт лучше, если функция вторым результатом возвращает расстояние до допустимости. Иначе отжигу нужно temperature-unit=without-penalties.</translation>
    </message>
    <message>
        <source>The function can give two values for one genotype, so it gets no bounds. The best value during a run may be a lucky draw, so its result is the mean of fresh evaluations.</source>
        <translation>Функция может дать одному генотипу два значения, поэтому оценок для неё нет. Лучшее значение в ходе запуска может быть случайной удачей, поэтому итог запуска — среднее по повторным вычислениям.</translation>
    </message>
    <message>
        <source>with several objectives</source>
        <translation>с несколькими критериями</translation>
    </message>
    <message>
        <source>with several objectives, on permutations</source>
        <translation>с несколькими критериями, на перестановках</translation>
    </message>
    <message>
        <source>Job shop</source>
        <translation>Расписание цеха (job shop)</translation>
    </message>
    <message>
        <source>LOTZ, with two objectives</source>
        <translation>LOTZ, два критерия</translation>
    </message>
    <message>
        <source>OneMinMax, with two objectives</source>
        <translation>OneMinMax, два критерия</translation>
    </message>
    <message>
        <source>Expected exactly %1 ones, found %2.</source>
        <translation>Число единиц должно быть равно %1, получено %2.</translation>
    </message>
    <message>
        <source>Unit of temperature</source>
        <translation>Единица температуры</translation>
    </message>
    <message>
        <source>The mean change that a move makes. A huge penalty for bad solutions makes the temperature far too high, unless changes that dwarf the others are left out.</source>
        <translation>Среднее изменение целевой функции за один ход. При огромном штрафе за плохие решения температура окажется слишком высокой, если не отбросить изменения, намного превышающие остальные.</translation>
    </message>
    <message>
        <source>Mean change</source>
        <translation>Среднее изменение</translation>
    </message>
    <message>
        <source>Without penalties</source>
        <translation>Без штрафов</translation>
    </message>
    <message>
        <source>In proportion to</source>
        <translation>Основа шансов</translation>
    </message>
    <message>
        <source>What the chances are proportional to: the fitness itself, with a negative one counted as 0, or the lead over the worst individual, which selects harder. Automatic takes the lead wherever fitness can be negative, as in every script.</source>
        <translation>Чему пропорциональны шансы: самой приспособленности (отрицательная считается нулём) или отрыву от худшей особи, что усиливает селекцию. «Автоматически» берёт отрыв там, где приспособленность может быть отрицательной, как в любом скрипте.</translation>
    </message>
    <message>
        <source>Lead over worst</source>
        <translation>Отрыв от худшей</translation>
    </message>
    <message>
        <source>proportional-to: the fitness of a cost is negative. Choose the lead.</source>
        <translation>proportional-to: в задаче минимизации приспособленность отрицательна. Выберите отрыв.</translation>
    </message>
    <message>
        <source>Hypervolume</source>
        <translation>Гиперобъём</translation>
    </message>
    <message>
        <source>NSGA-II</source>
        <translation>NSGA-II</translation>
    </message>
    <message>
        <source>A GA for several objectives. It sorts parents and children into fronts and keeps the best fronts. From the last front that it needs, it keeps the least crowded individuals.</source>
        <translation>ГА для нескольких критериев. Он делит родителей и потомков на фронты и оставляет лучшие фронты, а из последнего — особей с самыми далёкими соседями.</translation>
    </message>
    <message>
        <source>Each dot is a solution.</source>
        <translation>Каждая точка — решение.</translation>
    </message>
    <message>
        <source>Of two individuals drawn at random, the one on the better front becomes a parent. On the same front, the less crowded one does.</source>
        <translation>Из двух случайных особей родителем становится та, чей фронт лучше, а иначе та, чьи соседи дальше.</translation>
    </message>
    <message>
        <source>Nothing feasible was found. This is the closest, at a distance of %1.</source>
        <translation>Допустимых решений не найдено. Это ближайшее, на расстоянии %1.</translation>
    </message>
    <message>
        <source>No finite value, so infeasible</source>
        <translation>Нет конечного значения: недопустимо</translation>
    </message>
    <message>
        <source>Answer: %1</source>
        <translation>Ответ: %1</translation>
    </message>
    <message>
        <source>Go on from the first change that the lesson makes.</source>
        <translation>Продолжить с первого изменения, которое делает урок.</translation>
    </message>
    <message>
        <source>Write a built-in lesson as Markdown, if the name ends in .md, or else as a batch file. Write your own as a workbench.</source>
        <translation>Записать встроенный урок в Markdown, если имя оканчивается на .md, а иначе как файл пакета. Свой урок записывается как сохранённая работа.</translation>
    </message>
    <message>
        <source>Make a lesson of a saved workbench, with this Markdown file, or with a plain text whose first line is the title.</source>
        <translation>Сделать из сохранённой работы урок с этим файлом Markdown или с простым текстом, первая строка которого — название.</translation>
    </message>
    <message>
        <source>An instance, a saved workbench, a lesson, a batch file or a result file to open.</source>
        <translation>Пример, сохранённая работа, урок, файл пакета или файл результатов, который нужно открыть.</translation>
    </message>
    <message>
        <source>An animation needs an experiment that has run for some iterations.</source>
        <translation>Для анимации нужен эксперимент, в котором прошло несколько итераций.</translation>
    </message>
    <message>
        <source>from, to: this range has fewer than two recorded iterations. The experiment ends at %1.</source>
        <translation>from, to: в этом промежутке меньше двух записанных итераций. Эксперимент заканчивается на итерации %1.</translation>
    </message>
    <message>
        <source>From iteration</source>
        <translation>С итерации</translation>
    </message>
    <message>
        <source>Where an animation begins.</source>
        <translation>Где начинается анимация.</translation>
    </message>
    <message>
        <source>To iteration</source>
        <translation>До итерации</translation>
    </message>
    <message>
        <source>Where an animation ends; at the last iteration if left out.</source>
        <translation>Где заканчивается анимация; если не задано, на последней итерации.</translation>
    </message>
    <message>
        <source>Frames, at most</source>
        <translation>Кадров, не более</translation>
    </message>
    <message>
        <source>The most images that an animation has. With a PNG file, it asks for numbered images.</source>
        <translation>Наибольшее число кадров анимации. Для файла PNG включает запись пронумерованных кадров.</translation>
    </message>
    <message>
        <source>Length, s</source>
        <translation>Длительность, с</translation>
    </message>
    <message>
        <source>How long one loop of a GIF takes.</source>
        <translation>Сколько длится один проход GIF.</translation>
    </message>
    <message>
        <source>Size, pixels</source>
        <translation>Размер в пикселях</translation>
    </message>
    <message>
        <source>The width and height of an animation.</source>
        <translation>Ширина и высота анимации.</translation>
    </message>
    <message>
        <source>a width and a height from 160 to 4096, such as 960x540</source>
        <translation>ширина и высота от 160 до 4096, например 960x540</translation>
    </message>
    <message>
        <source>One plot, or the panes of Watch as they stand.</source>
        <translation>Один график или все панели раздела «Наблюдение», как они расположены сейчас.</translation>
    </message>
    <message>
        <source>The whole of Watch</source>
        <translation>Все панели</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Сохранить как</translation>
    </message>
    <message>
        <source>A GIF plays on a slide or a web page. Numbered images can be made into a video.</source>
        <translation>GIF воспроизводится на слайде или веб-странице. Из пронумерованных кадров можно собрать видео.</translation>
    </message>
    <message>
        <source>A GIF that loops</source>
        <translation>Зацикленный GIF</translation>
    </message>
    <message>
        <source>Numbered PNG images</source>
        <translation>Пронумерованные кадры PNG</translation>
    </message>
    <message>
        <source>An animation needs a view over time, of an experiment that has run.</source>
        <translation>Для анимации нужны проведённый эксперимент и вид, который меняется со временем.</translation>
    </message>
    <message>
        <source>Export an Animation</source>
        <translation>Экспорт анимации</translation>
    </message>
    <message>
        <source>GIF animation</source>
        <translation>Анимация GIF</translation>
    </message>
    <message>
        <source>Export the Lesson as &amp;PDF…</source>
        <translation>Экспортировать урок в &amp;PDF…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>An animation is made from saved work, which evoscope-cli run --save or the window writes. %1 is none.</source>
        <translation>Анимация строится по сохранённой работе, которую записывает evoscope-cli run --save или окно. %1 ею не является.</translation>
    </message>
    <message>
        <source>Give one result file or workbench, and --export a name that ends in .png, .svg, .pdf or .gif.</source>
        <translation>Укажите один файл результатов или сохранённую работу, а в --export — имя с окончанием .png, .svg, .pdf или .gif.</translation>
    </message>
    <message>
        <source>An animation is written as a GIF, or as numbered PNG images.</source>
        <translation>Анимация записывается как GIF или как пронумерованные кадры PNG.</translation>
    </message>
    <message>
        <source>Write a figure of a result file or a workbench as PNG, SVG or PDF, or animate it as a GIF, without a window.</source>
        <translation>Записать рисунок по файлу результатов или сохранённой работе в PNG, SVG или PDF либо анимацию в GIF, не открывая окна.</translation>
    </message>
    <message>
        <source>This step has a control for %1, but its algorithm has no such setting.</source>
        <translation>В этом шаге задан регулятор для %1, но у алгоритма нет такого параметра.</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Идёт расчёт…</translation>
    </message>
    <message>
        <source>What do you expect?</source>
        <translation>Чего вы ожидаете?</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>До</translation>
    </message>
    <message>
        <source>After</source>
        <translation>После</translation>
    </message>
    <message>
        <source>Edit the Instance by &amp;Hand</source>
        <translation>Править пример в&amp;ручную</translation>
    </message>
    <message>
        <source>%1-answers</source>
        <translation>%1-ответы</translation>
    </message>
    <message>
        <source>A first course</source>
        <translation>Вводный курс</translation>
    </message>
    <message>
        <source>For specialists: levels and their bounds</source>
        <translation>Для специалистов: уровни и их оценки</translation>
    </message>
    <message>
        <source>For specialists: what a GA can promise</source>
        <translation>Для специалистов: что гарантирует ГА</translation>
    </message>
    <message>
        <source>For specialists: exact methods in a GA</source>
        <translation>Для специалистов: точные методы в ГА</translation>
    </message>
    <message>
        <source>expected the title of the lesson, after a # and a space.</source>
        <translation>ожидается название урока после знака # и пробела.</translation>
    </message>
    <message>
        <source>this step needs a line %1 or %2.</source>
        <translation>этому шагу нужна строка %1 или %2.</translation>
    </message>
    <message>
        <source>expected three backquotes, to end the settings of the step.</source>
        <translation>ожидаются три обратные кавычки, завершающие параметры шага.</translation>
    </message>
    <message>
        <source>expected two numbers, the lesser first.</source>
        <translation>ожидаются два числа, сначала меньшее.</translation>
    </message>
    <message>
        <source>a step shows at most four figures.</source>
        <translation>шаг показывает не более четырёх рисунков.</translation>
    </message>
    <message>
        <source>a step has one control at most.</source>
        <translation>у шага может быть только один регулятор.</translation>
    </message>
    <message>
        <source>the key %1 is unknown. The keys are: %2.</source>
        <translation>ключ %1 неизвестен. Допустимые ключи: %2.</translation>
    </message>
    <message>
        <source>This step shows experiment %1, which is not in this file.</source>
        <translation>Этот шаг показывает эксперимент %1, которого нет в файле.</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, изменён</translation>
    </message>
    <message>
        <source>The guarantee does not apply to them. Mean generations: %1. Runs at a local optimum within h generations: %2.</source>
        <translation>Гарантия на них не распространяется. Среднее число поколений: %1. Доля запусков, достигших локального оптимума за h поколений: %2.</translation>
    </message>
    <message>
        <source>%1 is an assignment, and stays as it was handed out. Save under another name.</source>
        <translation>%1 — задание, и оно остаётся таким, каким было выдано. Сохраните под другим именем.</translation>
    </message>
    <message>
        <source>A built solution comes from a quick randomised rule, such as going to a nearby city next. A random one is far worse, which leaves more to watch.</source>
        <translation>Построенное решение получается по быстрому правилу с долей случайности, например «идти в один из ближайших городов». Случайное намного хуже, зато за поиском интереснее наблюдать.</translation>
    </message>
    <message>
        <source>Built solutions</source>
        <translation>Построенных решений</translation>
    </message>
    <message>
        <source>Random solutions</source>
        <translation>Случайных решений</translation>
    </message>
    <message>
        <source>This algorithm always starts at random.</source>
        <translation>Этот алгоритм всегда начинает со случайных решений.</translation>
    </message>
    <message>
        <source>An instance that is edited by hand has at most %1 rows.</source>
        <translation>Наибольшее число строк при правке вручную: %1.</translation>
    </message>
    <message>
        <source>This instance cannot be made any smaller.</source>
        <translation>Этот пример уже нельзя уменьшить.</translation>
    </message>
    <message>
        <source>Edit by Hand</source>
        <translation>Править вручную</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отменить</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Вернуть</translation>
    </message>
    <message>
        <source>Type into the table, whose last row adds an item. Delete removes one.</source>
        <translation>Вводите значения в таблицу; её последняя строка добавляет предмет. Delete удаляет его.</translation>
    </message>
    <message>
        <source>With Live on, the solution follows.</source>
        <translation>Если включён режим «Сразу», решение пересчитывается после каждой правки.</translation>
    </message>
    <message>
        <source>Click to add a vertex, and drag to move one. Click two vertices in turn to add or remove the edge between them. A right click deletes a vertex or an edge.</source>
        <translation>Щелчок добавляет вершину, перетаскивание двигает её. Щёлкните две вершины подряд, чтобы соединить или разъединить их. Правая кнопка удаляет вершину или ребро.</translation>
    </message>
    <message>
        <source>Click to add a city, and drag to move one. A right click deletes it.</source>
        <translation>Щелчок добавляет город, перетаскивание двигает его. Правая кнопка удаляет город.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Новый</translation>
    </message>
    <message>
        <source>Expected a number, not %1.</source>
        <translation>Ожидается число, а не %1.</translation>
    </message>
    <message>
        <source>One file will hold this text with your work. Write it in Markdown: a line that starts with ## begins a step, and one that starts with &gt; asks a question. What follows a question is shown only after it.</source>
        <translation>Этот текст и ваша работа будут в одном файле. Пишите в Markdown: строка с ## в начале открывает шаг, а строка с &gt; задаёт вопрос. Всё, что идёт за вопросом, показывается только после него.</translation>
    </message>
    <message>
        <source>&amp;Add the Window as a Step</source>
        <translation>&amp;Добавить шаг с видом окна</translation>
    </message>
    <message>
        <source>An assignment: students type their answers, and cannot overwrite it</source>
        <translation>Задание: студенты вводят ответы и не могут его перезаписать</translation>
    </message>
    <message>
        <source>A new step</source>
        <translation>Новый шаг</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ваше имя</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Исследовать</translation>
    </message>
    <message>
        <source>Take these experiments to Watch, with all their settings and views</source>
        <translation>Перенести эти эксперименты в раздел «Наблюдение» со всеми параметрами и видами</translation>
    </message>
    <message>
        <source>Go back to the work as it was last saved</source>
        <translation>Вернуться к последней сохранённой версии</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Отчёт…</translation>
    </message>
    <message>
        <source>Save the steps, their figures and your answers as PDF</source>
        <translation>Сохранить шаги, их рисунки и ваши ответы в PDF</translation>
    </message>
    <message>
        <source>%1 · %2 of %3</source>
        <translation>%1 · %2 из %3</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Ваш ответ</translation>
    </message>
    <message>
        <source>Sho&amp;w Me</source>
        <translation>По&amp;казать</translation>
    </message>
    <message>
        <source>&amp;Animation…</source>
        <translation>&amp;Анимация…</translation>
    </message>
    <message>
        <source>Repair or improvement</source>
        <translation>Корректировка или улучшение</translation>
    </message>
    <message>
        <source>The child is mended or improved before it is evaluated.</source>
        <translation>Перед вычислением приспособленности потомка корректируют или улучшают.</translation>
    </message>
    <message>
        <source>The child drops the columns that it does not need.</source>
        <translation>Потомок избавляется от лишних столбцов.</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Повтор</translation>
    </message>
    <message>
        <source>The population has this cover already. To keep out copies, the child joins as it was before its repair. That costs more, so it will soon be replaced.</source>
        <translation>Такое покрытие в популяции уже есть. Чтобы не плодить копии, потомок входит в неё таким, каким был до корректировки. Он дороже, поэтому скоро будет заменён.</translation>
    </message>
    <message>
        <source>The child is pieced together from its parents&apos; tours.</source>
        <translation>Потомок собирается из маршрутов родителей.</translation>
    </message>
    <message>
        <source>Grey marks what the parents share, and green marks what is new. The rest has the colour of the parent that it came from.</source>
        <translation>Серым показано общее у родителей, зелёным — новое. Остальное окрашено в цвет того родителя, от которого оно взято.</translation>
    </message>
    <message>
        <source>New edges: %1.</source>
        <translation>Новых рёбер: %1.</translation>
    </message>
    <message>
        <source>Each map is an individual, and the shortest comes first.</source>
        <translation>Каждая карта — особь; первым идёт самый короткий маршрут.</translation>
    </message>
    <message>
        <source>%1: the best %2 of %3</source>
        <translation>%1: лучшие %2 из %3</translation>
    </message>
    <message>
        <source>In the best tour</source>
        <translation>Есть в лучшем маршруте</translation>
    </message>
    <message>
        <source>Not in it</source>
        <translation>Нет в нём</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Унаследовано</translation>
    </message>
    <message>
        <source>New edge</source>
        <translation>Новое ребро</translation>
    </message>
    <message>
        <source>Both parents</source>
        <translation>Оба родителя</translation>
    </message>
    <message>
        <source>Profit %1, weight %2 of %3</source>
        <translation>Ценность %1, вес %2 из %3</translation>
    </message>
    <message>
        <source>All items. Width is weight, and area is profit</source>
        <translation>Все предметы. Ширина — вес, площадь — ценность</translation>
    </message>
    <message>
        <source>language-id</source>
        <extracomment>The id of this translation&apos;s language, which names its folders of lessons and of the manual.</extracomment>
        <translation>ru</translation>
    </message>
    <message>
        <source>The best value was found in %1 of the %2 runs.</source>
        <translation>Запусков, нашедших лучшее значение: %1 из %2.</translation>
    </message>
    <message>
        <source>Give folders or files of runs, and the result file with --out.</source>
        <translation>Укажите папки или файлы с запусками, а файл результатов — в --out.</translation>
    </message>
    <message>
        <source>Runs: %1. Instances: %2. For their summary and tests: evoscope-cli export %3</source>
        <translation>Запусков: %1. Примеров: %2. Их сводка и тесты: evoscope-cli export %3</translation>
    </message>
    <message>
        <source>Put IOHprofiler&apos;s logs, tables of runs and our own results into one result file.</source>
        <translation>Собрать журналы IOHprofiler, таблицы запусков и наши результаты в один файл результатов.</translation>
    </message>
    <message>
        <source>Write the results here.</source>
        <translation>Записать результаты сюда.</translation>
    </message>
    <message>
        <source>Add Runs from a &amp;Folder…</source>
        <translation>Добавить запуски из &amp;папки…</translation>
    </message>
    <message>
        <source>IOHprofiler&apos;s Logs</source>
        <translation>Журналы IOHprofiler</translation>
    </message>
    <message>
        <source>Add Runs from F&amp;iles…</source>
        <translation>Добавить запуски из &amp;файлов…</translation>
    </message>
    <message>
        <source>Tables of Runs, or Results</source>
        <translation>Таблицы запусков или результаты</translation>
    </message>
    <message>
        <source>Are lower or higher values better in these runs?</source>
        <translation>Какие значения в этих запусках лучше: меньшие или большие?</translation>
    </message>
    <message>
        <source>These runs were imported. The Batch menu adds more, saves them under a name, or begins a new batch.</source>
        <translation>Эти запуски импортированы. В меню «Пакет» можно добавить ещё, сохранить их под своим именем или начать новый пакет.</translation>
    </message>
    <message>
        <source>convergence, ecdf, ecdf-all, ecdf-targets, box, sweep, heat-map, ranks or scaling. A workbench has levels, levels-heat-map, solution and its other plots too. An animation may be of all panes: watch. A lesson has report, and a file or a generator has instance.</source>
        <translation>convergence, ecdf, ecdf-all, ecdf-targets, box, sweep, heat-map, ranks или scaling. У сохранённой работы есть также levels, levels-heat-map, solution и другие её графики. Анимация может охватывать все панели: watch. У урока есть report, а у файла или генератора — instance.</translation>
    </message>
    <message>
        <source>For sweep and heat-map: a column of the summary, such as mean. For ranks: objective, evaluations or seconds. For scaling: evaluations, seconds or mean.</source>
        <translation>Для sweep и heat-map: столбец сводки, например mean. Для ranks: objective, evaluations или seconds. Для scaling: evaluations, seconds или mean.</translation>
    </message>
    <message>
        <source>For sweep: the setting. For heat-map: two, with a comma. For scaling: the parameter of the instances.</source>
        <translation>Для sweep: параметр алгоритма. Для heat-map: два через запятую. Для scaling: параметр примеров.</translation>
    </message>
    <message>
        <source>--rename expects OLD=NEW, where OLD is one of: %1.</source>
        <translation>Для --rename нужно СТАРОЕ=НОВОЕ, где СТАРОЕ — одно из: %1.</translation>
    </message>
    <message>
        <source>Put a name of the figure in your own words. May be repeated.</source>
        <translation>Заменить подпись на рисунке своей. Можно указать несколько раз.</translation>
    </message>
    <message>
        <source>ERT from</source>
        <translation>ERT от</translation>
    </message>
    <message>
        <source>The lower end of the 95% confidence interval for the ERT in evaluations</source>
        <translation>Нижняя граница 95%-го доверительного интервала для ERT в вычислениях</translation>
    </message>
    <message>
        <source>ERT to</source>
        <translation>ERT до</translation>
    </message>
    <message>
        <source>The upper end of the 95% confidence interval for the ERT in evaluations</source>
        <translation>Верхняя граница 95%-го доверительного интервала для ERT в вычислениях</translation>
    </message>
    <message>
        <source>No difference is shown; the instances are too few to show one.</source>
        <translation>Примеров слишком мало, чтобы показать различие.</translation>
    </message>
    <message>
        <source>%1 reaches the goal %2 times as fast.</source>
        <translation>%1 достигает цели быстрее; отношение времён — %2.</translation>
    </message>
    <message>
        <source>%1 tends to reach the goal sooner.</source>
        <translation>%1 обычно достигает цели раньше.</translation>
    </message>
    <message>
        <source>p of times</source>
        <translation>p для времени</translation>
    </message>
    <message>
        <source>The same test of the evaluations to the goal or, where those are not alike, of the seconds</source>
        <translation>Тот же тест для числа вычислений до цели или, если вычисления несопоставимы, для секунд</translation>
    </message>
    <message>
        <source>p of times, Holm</source>
        <translation>p для времени, Холм</translation>
    </message>
    <message>
        <source>That p, corrected for the number of tests by Holm&apos;s method</source>
        <translation>То же p с поправкой Холма на число тестов</translation>
    </message>
    <message>
        <source>First is sooner</source>
        <translation>Первый раньше</translation>
    </message>
    <message>
        <source>How often the first reaches the goal before the second</source>
        <translation>Как часто первый достигает цели раньше второго</translation>
    </message>
    <message>
        <source>Speed-up</source>
        <translation>Ускорение</translation>
    </message>
    <message>
        <source>The expected running time of the second, divided by that of the first</source>
        <translation>Ожидаемое время работы второго, делённое на время первого</translation>
    </message>
    <message>
        <source>Mean rank</source>
        <translation>Средний ранг</translation>
    </message>
    <message>
        <source>Friedman&apos;s p</source>
        <translation>p Фридмана</translation>
    </message>
    <message>
        <source>Critical difference</source>
        <translation>Критическая разность</translation>
    </message>
    <message>
        <source>No name in %1 matches these instances: %2. Unless their optimum is known, their successes are counted against the best run.</source>
        <translation>В %1 нет имён для этих примеров: %2. Если их оптимум неизвестен, успехи считаются относительно лучшего запуска.</translation>
    </message>
    <message>
        <source>These are worse than a plain greedy rule in every run, and make weak baselines: %1.</source>
        <translation>Эти варианты во всех запусках хуже простого жадного правила и плохо годятся для сравнения: %1.</translation>
    </message>
    <message>
        <source>These runs were imported, so they cannot be run again or continued.</source>
        <translation>Эти запуски импортированы, поэтому их нельзя повторить или продолжить.</translation>
    </message>
    <message>
        <source>The table of %1 needs a column %2, as there are several instances.</source>
        <translation>В таблице для %1 нужен столбец %2, так как примеров несколько.</translation>
    </message>
    <message>
        <source>Two different instances are both called %1.</source>
        <translation>Два разных примера носят имя %1.</translation>
    </message>
    <message>
        <source>The runs on %1 are taken to be on this instance.</source>
        <translation>Запуски на %1 отнесены к этому примеру.</translation>
    </message>
    <message>
        <source>Some files minimise %1, and others maximise it.</source>
        <translation>В одних файлах %1 — задача на минимум, в других — на максимум.</translation>
    </message>
    <message>
        <source>Nothing tells whether less or more is better on %1. Give --sense min or max, or a column %2.</source>
        <translation>Неясно, что лучше на %1: меньше или больше. Укажите --sense min или max либо добавьте столбец %2.</translation>
    </message>
    <message>
        <source>A setting of %1 has a list or a range in place of one value.</source>
        <translation>У параметра алгоритма %1 вместо одного значения список или диапазон.</translation>
    </message>
    <message>
        <source>%1 has no file IOHprofiler_*.json, and no CSV file. The older .info logs cannot be read.</source>
        <translation>В %1 нет ни файлов IOHprofiler_*.json, ни файлов CSV. Старые журналы .info не читаются.</translation>
    </message>
    <message>
        <source>Whether less or more is better, for a table that does not tell.</source>
        <translation>Что лучше, меньше или больше, если из таблицы это не видно.</translation>
    </message>
    <message>
        <source>Less is better</source>
        <translation>Лучше меньше</translation>
    </message>
    <message>
        <source>More is better</source>
        <translation>Лучше больше</translation>
    </message>
    <message>
        <source>There are no runs to import.</source>
        <translation>Нет запусков для импорта.</translation>
    </message>
    <message>
        <source>Several files have runs of %1, and all of them count.</source>
        <translation>Запуски %1 есть в нескольких файлах; учтены все.</translation>
    </message>
    <message>
        <source>expected a column %1.</source>
        <translation>ожидался столбец %1.</translation>
    </message>
    <message>
        <source>a header that starts with %1</source>
        <translation>заголовок, начинающийся с %1</translation>
    </message>
    <message>
        <source>expected %1 values, as in the header, but found %2.</source>
        <translation>ожидалось значений, как в заголовке: %1, а найдено %2.</translation>
    </message>
    <message>
        <source>a number of evaluations that does not fall</source>
        <translation>неубывающее число вычислений</translation>
    </message>
    <message>
        <source>this run should go on to its best value, at evaluation %1, and end by %2. The file may be cut off.</source>
        <translation>этот запуск должен дойти до лучшего значения на вычислении %1 и закончиться не позже %2. Возможно, файл обрезан.</translation>
    </message>
    <message>
        <source>the run that ends here has the value %1 at evaluation %2, but %3 gives %4 as its best.</source>
        <translation>у запуска, который здесь заканчивается, значение %1 на вычислении %2, но в %3 лучшим указано %4.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true или false</translation>
    </message>
    <message>
        <source>a list that is not empty</source>
        <translation>непустой список</translation>
    </message>
    <message>
        <source>a path inside its folder</source>
        <translation>путь внутри той же папки</translation>
    </message>
    <message>
        <source>the file ends here with %1 runs, but %2 lists %3.</source>
        <translation>файл здесь заканчивается; запусков в нём %1, а в %2 перечислено %3.</translation>
    </message>
    <message>
        <source>expected a header such as %1, and rows of runs under it.</source>
        <translation>ожидался заголовок вида %1 и под ним строки с запусками.</translation>
    </message>
    <message>
        <source>expected the names of the instance and of the algorithm.</source>
        <translation>ожидались имена примера и алгоритма.</translation>
    </message>
    <message>
        <source>expected the sense to be min or max, and the same for all rows of an instance.</source>
        <translation>в столбце sense ожидалось min или max, одинаковое во всех строках примера.</translation>
    </message>
    <message>
        <source>an earlier line has this run too. Give each run its own number, or its rows their evaluations.</source>
        <translation>этот запуск уже встречался выше. Дайте каждому запуску свой номер или укажите в его строках число вычислений.</translation>
    </message>
    <message>
        <source>expected the rows of a run in order, each with its %1.</source>
        <translation>ожидались строки запуска по порядку, каждая со значением %1.</translation>
    </message>
    <message>
        <source>This is worse than a plain greedy rule, which gets %1.</source>
        <translation>Это хуже простого жадного правила, которое даёт %1.</translation>
    </message>
    <message>
        <source>Settings that suit this problem: %1.</source>
        <translation>Параметры, подходящие для этой задачи: %1.</translation>
    </message>
    <message>
        <source>Mean ranks as CSV</source>
        <translation>Средние ранги в CSV</translation>
    </message>
    <message>
        <source>The greedy cover</source>
        <translation>Жадное покрытие</translation>
    </message>
    <message>
        <source>By what tells them apart</source>
        <translation>По тому, что их различает</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>По горизонтали</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>По вертикали</translation>
    </message>
    <message>
        <source>The share of all pairs of a run and a target in which the run has reached the target. Each instance has ten: its goal, and the values that leave a half, a quarter and so on of the first gap to it.</source>
        <translation>Доля всех пар из запуска и цели, в которых запуск достиг цели. У каждого примера десять целей: основная и значения, до которых остаётся половина, четверть и так далее от начального отклонения.</translation>
    </message>
    <message>
        <source>Share of targets reached</source>
        <translation>Доля достигнутых целей</translation>
    </message>
    <message>
        <source>Time to ten targets, all instances</source>
        <translation>Время до десяти целей, все примеры</translation>
    </message>
    <message>
        <source>Against two settings</source>
        <translation>По двум параметрам</translation>
    </message>
    <message>
        <source>Mean ranks</source>
        <translation>Средние ранги</translation>
    </message>
    <message>
        <source>Mann–Whitney tests on each instance and Wilcoxon tests across them, at the 5% level with Holm&apos;s correction. They need two algorithms or values, and across instances at least six. More than ten are each tested against the best.</source>
        <translation>Тесты Манна — Уитни на каждом примере и Уилкоксона по всем примерам, на уровне 5% с поправкой Холма. Нужны два алгоритма или значения, а для общего вывода — не менее шести примеров. Если вариантов больше десяти, каждый сравнивается с лучшим.</translation>
    </message>
    <message>
        <source>Median %1, from %2 to %3</source>
        <translation>Медиана %1, от %2 до %3</translation>
    </message>
    <message>
        <source>CD = %1</source>
        <translation>КР = %1</translation>
    </message>
    <message>
        <source>Rank 1 is the best. A bar joins algorithms that are not shown to differ: their mean ranks are within the critical difference (CD) of Nemenyi&apos;s test, at the 5% level.</source>
        <translation>Ранг 1 — лучший. Полоса соединяет алгоритмы, различие которых не показано: их средние ранги отстоят не больше чем на критическую разность (КР) теста Неменьи на уровне 5%.</translation>
    </message>
    <message>
        <source>No runs with both of these settings have this measure.</source>
        <translation>У запусков с обоими этими параметрами нет такого показателя.</translation>
    </message>
    <message>
        <source>The frame marks the best cell, %1, at %2 and %3. The tests tell which others may be as good.</source>
        <translation>Рамкой отмечена лучшая клетка: %1 при %2 и %3. Тесты покажут, какие из остальных могут быть не хуже.</translation>
    </message>
    <message>
        <source>Only %1 panels are drawn; the CSV has all.</source>
        <translation>Нарисованы не все панели, а %1; в CSV есть все.</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Стиль</translation>
    </message>
    <message>
        <source>screen, or paper: without a title, and with the legend in free space. vector is paper for SVG and PDF only.</source>
        <translation>screen или paper: без заголовка и с легендой на свободном месте. vector означает paper только для SVG и PDF.</translation>
    </message>
    <message>
        <source>As on the screen</source>
        <translation>Как на экране</translation>
    </message>
    <message>
        <source>Paper for SVG and PDF</source>
        <translation>Для статьи в SVG и PDF</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Для статьи</translation>
    </message>
    <message>
        <source>Not on paper</source>
        <translation>Кроме статьи</translation>
    </message>
    <message>
        <source>Names in the Figure</source>
        <translation>Подписи на рисунке</translation>
    </message>
    <message>
        <source>Type your own words. An empty field keeps the usual name.</source>
        <translation>Введите свои подписи. Пустое поле оставляет обычную.</translation>
    </message>
    <message>
        <source>Edit &amp;Names…</source>
        <translation>Изменить под&amp;писи…</translation>
    </message>
    <message>
        <source>expected the number of the run.</source>
        <translation>ожидался номер запуска.</translation>
    </message>
    <message>
        <source>Compared by</source>
        <translation>Мера сравнения</translation>
    </message>
    <message>
        <source>The runs of %1 end at their last improvement. If they went on, their expected running time is too low: add a row for the end of each run.</source>
        <translation>Запуски %1 обрываются на последнем улучшении. Если они шли дольше, ожидаемое время работы занижено: добавьте строку для конца каждого запуска.</translation>
    </message>
    <message>
        <source>The algorithms have run on different instances, so their curves cannot be compared.</source>
        <translation>Алгоритмы запускались на разных примерах, поэтому их кривые нельзя сравнивать.</translation>
    </message>
    <message>
        <source>%1: mean rank on %2 instances; Friedman&apos;s p %3</source>
        <translation>%1: средний ранг (примеров: %2); p Фридмана %3</translation>
    </message>
    <message>
        <source>Note: the solutions in %1 were found on another instance, %2.</source>
        <translation>Замечание: решения в %1 найдены на другом примере, %2.</translation>
    </message>
    <message>
        <source>Ranks need two instances on which all the algorithms have run, and at least two algorithms.</source>
        <translation>Для рангов нужны два примера, на которых запускались все алгоритмы, и не меньше двух алгоритмов.</translation>
    </message>
    <message>
        <source>Enlarge this view to see them</source>
        <translation>Увеличьте этот вид, чтобы их увидеть</translation>
    </message>
</context>
</TS>
