"""What a workbook says besides the labels of its fields."""

from shipsurvey.text import Text

TABLE_MARK = "▼"
"""Begins a table's title, which tells it from a row that happens to have the same name."""

YES, NO = Text("是", "Yes"), Text("否", "No")
THERE_ARE_NONE = Text("无", "None")
THERE_ARE = Text("有，见下", "Yes, below")
NOT_APPLICABLE = Text("不适用", "Not applicable")
LEFT_BLANK = Text("（留空）", "(left blank)")
ROW_NUMBER = Text("编号", "No.")
ROW_NUMBER_HINT = Text("各行不得相同；下面的表凭它引用本行", "Different in each row; the tables below refer to it")
BELONGS_TO = Text("所属{}", "Belongs to: {}")
BELONGS_TO_HINT = Text("填该表的编号或名称", "Its number or name in that table")
HEADINGS = (Text("项目", "Item"), Text("填写", "Answer"), Text("单位", "Unit"), Text("说明", "Guidance"))

GUIDE_TAB = Text("填写说明", "How to fill in")
NOTES_TAB = Text("备注", "Notes")
NOTES = Text("本表供自行计算和记事，系统不读取。", "This sheet is for your own working. It is not read.")
GUIDE_TITLE = Text("船舶资料工作簿", "Workbook of particulars")
GUIDE = (
    Text(
        "先填第一张资料表。橙色格是必答的问题，其答案决定适用哪些要求；留空的，报告中列为假定。",
        "Begin with the next sheet. Always answer the orange cells, which decide what is required. "
        "The report lists one that is left blank as assumed.",
    ),
    Text(
        "黄色格只填本船适用的。留空表示“未填”，不表示零，也不表示没有。",
        "Fill in the yellow cells that apply to the vessel. A blank means not filled in, never zero or none.",
    ),
    Text(
        "以 ▼ 开头的是表格，每项一行。行不够时可插入；也可删除或排序，系统按表中的先后次序读取。",
        "A title that begins with ▼ heads a table, with a row for each item. You may insert, delete and sort rows. "
        "They are read in the order in which they stand.",
    ),
    Text(
        "某个表格确实一项也没有的，在其标题旁选“无”。",
        "Where the vessel has nothing to put in a table, choose None beside its title.",
    ),
    Text(
        "从属于另一表格的表格，每行第一格填所属那一行的编号或名称。",
        "Where a table belongs to the rows of another, begin each of its rows with that row's number or name.",
    ),
    Text(
        "数字按所注单位填写。一格填多个数的，用分号隔开，如 58；58。可以使用公式，但须在保存前算出结果。",
        "Give numbers in the unit shown. Put semicolons between several in one cell, as in 58; 58. "
        "A formula must have been calculated before the workbook is saved.",
    ),
    Text(
        "请勿改动项目名称、表头和单位。草稿写在名称以“备注”开头的工作表中；这些工作表、批注和图片不予读取。",
        "Leave the labels, headings and units as they are. Keep your own working on sheets whose names begin with "
        "Notes. Those sheets, comments and pictures are not read.",
    ),
    Text(
        "保存为 xlsx，在申报检验时提交；资料中写明的船体文件一并提交。有错的，系统会列出各处的工作表和单元格。",
        "Save it as xlsx, and send it with the application, together with any hull file that it names. "
        "Each error is reported with its sheet and cell.",
    ),
)
