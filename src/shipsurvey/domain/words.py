"""The trade's words for the domain's names."""

from shipsurvey.domain.details import FIELDS
from shipsurvey.text import Text

SURVEYS = {
    "construction": Text("建造检验", "Construction survey"),
    "initial": Text("初次检验", "Initial survey"),
    "annual": Text("年度检验", "Annual survey"),
    "intermediate": Text("中间检验", "Intermediate survey"),
    "renewal": Text("换证检验", "Renewal survey"),
    "special": Text("特别定期检验", "Special periodic survey"),
    "occasional": Text("临时检验", "Occasional survey"),
    "bottom": Text("船底外部检查", "Bottom inspection"),
    "shaft": Text("螺旋桨轴检验", "Propeller shaft survey"),
    "boiler": Text("锅炉检验", "Boiler survey"),
}
SERVICES = {
    "liferaft_service": Text("救生筏检修", "Liferaft servicing"),
    "lifejacket_service": Text("气胀式救生衣检修", "Inflatable lifejacket servicing"),
}
DEADLINES = {
    "reply": Text("答复申报", "Reply to the application"),
    "attend": Text("实施检验", "Begin the survey"),
    "issue": Text("签发或签署证书", "Issue or endorse"),
    "transfer": Text("向船籍港移交资料", "Send the file to the home port"),
}
REPEATED_DEADLINES = {
    "reply": Text("补正后再次答复", "Reply to the further documents"),
    "issue": Text("退回并再次合格后签发", "Issue after the new pass"),
}
OBLIGATIONS = {
    **SURVEYS,
    **SERVICES,
    **DEADLINES,
    "condition": Text("限期检验项目", "Time-limited item"),
    "waiver": Text("限期免除", "Dated waiver"),
    "temporary": Text("临时证书", "Temporary certificate"),
    "certificate": Text("证书", "Certificate"),
}
STATUSES = {
    "valid": Text("有效", "Valid"),
    "due": Text("待检", "Survey due"),
    "overdue": Text("逾期待检", "Overdue"),
    "temporary": Text("临时证书", "Temporary"),
    "lapsed": Text("已失效", "Lapsed"),
    "expired": Text("已过期", "Expired"),
    "uncertified": Text("未发证", "Uncertified"),
    "cancelled": Text("已注销", "Cancelled"),
}
STAGES = {
    "applied": Text("待受理", "Applied for"),
    "documents_requested": Text("待补正", "More documents needed"),
    "accepted": Text("已受理", "Accepted"),
    "arrived": Text("已到达受检地", "Vessel arrived"),
    "started": Text("检验中", "Under survey"),
    "passed": Text("待审核", "Passed, awaiting review"),
    "approved": Text("待签发", "Reviewed, awaiting signature"),
    "certified": Text("已签发或签署", "Issued or endorsed"),
    "transferred": Text("已移交", "File transferred"),
    "refused": Text("不予受理", "Refused"),
    "withdrawn": Text("已撤回", "Withdrawn"),
    "failed": Text("不合格", "Failed"),
}
OCCASIONS = {
    "casualty": Text("发生事故", "A casualty"),
    "change": Text("变更船名、所有人或船籍港", "Change of name, owner or port"),
    "area": Text("改变航区", "Change of area"),
    "alteration": Text("涉及安全的修理或改装", "Repair or alteration affecting safety"),
    "condition": Text("限期检验项目到期", "A time-limited item falls due"),
    "reinstatement": Text("恢复证书效力", "Reinstatement"),
    "other": Text("其他", "Other"),
}
RESULTS = {
    "pass": Text("合格", "Satisfactory"),
    "fail": Text("不合格", "Deficient"),
    "not_applicable": Text("不适用", "Not applicable"),
}
SIGNINGS = {
    "signed": Text("已在屏幕上签字", "Signed on the screen"),
    "absent": Text("船方不在场", "The owner was absent"),
    "refused": Text("船方拒绝签字", "The owner refused to sign"),
}
MATTERS = {
    "ground": Text("失效原因", "Ground"),
    "deficiency": Text("缺陷", "Deficiency"),
    "condition": Text("限期项目", "Time limit"),
    "waiver": Text("限期免除", "Dated waiver"),
    "temporary": Text("临时证书", "Temporary"),
    "window": Text("漏检", "Missed"),
    "recurring": Text("漏检", "Missed"),
    "expiry": Text("期满", "Expiry"),
}
WAIVERS = {
    "equivalent": Text("等效", "Equivalent"),
    "exemption": Text("免除", "Exemption"),
    "voyage": Text("单航次免除", "Single-voyage exemption"),
}
ALARMS = {
    "window_opens": Text("检验窗口已开启", "the window is open"),
    "days_90": Text("距期限不足 90 天", "90 days or fewer are left"),
    "days_30": Text("距期限不足 30 天", "30 days or fewer are left"),
    "days_7": Text("距期限不足 7 天", "7 days or fewer are left"),
    "deadline_near": Text("办理时限将至", "the deadline is near"),
    "overdue": Text("已逾期", "overdue"),
    "lapsed": Text("已失效，不得营运", "lapsed; the vessel may not operate"),
    "expired": Text("已过期，不得营运", "expired; the vessel may not operate"),
}
RULEBOOK = Text("规则", "rulebook")
DETAILS = {name: about.label for name, about in FIELDS.items()}
FACTS = {"category": Text("类别", "Category"), "area": Text("航区", "Area")}
FIGURES = {
    **{name: DETAILS[name] for name in ("length_m", "breadth_m", "depth_m", "gross_tonnage", "net_tonnage")},
    "area": FACTS["area"],
    "freeboard_mm": Text("核定干舷（mm）", "Assigned freeboard (mm)"),
    "equipment_number": Text("舾装数", "Equipment number"),
}
CERTIFICATE_DATES = {
    "issued_on": Text("发证日期", "Issued on"),
    "valid_until": Text("证书有效期至", "Valid until"),
    "last_survey_on": Text("最近检验日期", "Last survey"),
    "assumed_through": Text("视为已检验至", "Surveys assumed through"),
    "last_survey_kind": Text("最近检验种类", "Kind of last survey"),
    "next_anniversary": Text("下次周年日", "Next anniversary"),
    "intermediate_on": Text("中间检验日期", "Intermediate survey on"),
    "special": Text("特别定期检验证书", "Special-survey certificate"),
    "extended_until": Text("展期至", "Extended until"),
    "temporary_until": Text("临时证书有效期至", "Temporary certificate until"),
}
OUTCOMES = {
    "pass": Text("合格", "Pass"),
    "fail": Text("不合格", "Fail"),
    "missing_input": Text("缺少数据", "Missing input"),
    "not_applicable": Text("不适用", "Not applicable"),
    "surveyor": Text("待验船师确认", "For the surveyor"),
    "incomplete": Text("数据不全", "Incomplete"),
    "out_of_scope": Text("超出适用范围", "Out of scope"),
}
EVENTS = {
    "registered": Text("登记", "Registered"),
    "registration_withdrawn": Text("撤销登记", "Registration withdrawn"),
    "merged": Text("并入重复的记录", "A duplicate merged in"),
    "certificate_carried": Text("沿用重复记录的证书", "The duplicate's certificate kept"),
    "enrolled": Text("适用规则", "Put under a rulebook"),
    "amended": Text("修改资料", "Details amended"),
    "ledger_read": Text("台账导入或证书转录", "Read from a ledger or certificate"),
    "survey_applied": Text("申报检验", "Survey applied for"),
    "documents_requested": Text("要求补正材料", "More documents requested"),
    "documents_supplied": Text("已补正材料", "Documents supplied"),
    "survey_accepted": Text("已受理", "Application accepted"),
    "survey_refused": Text("不予受理", "Application refused"),
    "survey_withdrawn": Text("撤回申报", "Application withdrawn"),
    "survey_booked": Text("已安排检验", "Survey booked"),
    "vessel_arrived": Text("船舶到达受检地", "Vessel arrived"),
    "survey_started": Text("开始检验", "Survey begun"),
    "items_answered": Text("记录检验项目", "Checklist items recorded"),
    "owner_acknowledged": Text("船方签字", "Owner's signature"),
    "assessed": Text("技术计算", "Particulars assessed"),
    "checks_confirmed": Text("验船师确认", "Checks confirmed"),
    "figures_copied": Text("抄录证书数据", "Figures copied"),
    "survey_entrusted": Text("船籍港机构已委托", "Entrusted by the home office"),
    "vessel_released": Text("船籍港机构同意变更", "Released by the home office"),
    "waived": Text("等效或免除", "Equivalent or exemption recorded"),
    "survey_passed": Text("检验合格", "Survey passed"),
    "survey_failed": Text("检验不合格", "Survey failed"),
    "survey_returned": Text("退回验船师", "Returned to the surveyor"),
    "survey_approved": Text("审核通过", "Review passed"),
    "certified": Text("已签发或签署证书", "Certificate issued or endorsed"),
    "reissued": Text("补发证书", "Certificate replaced"),
    "temporary_certificate_issued": Text("已签发临时证书", "Temporary certificate issued"),
    "extended": Text("已展期", "Extended"),
    "file_transferred": Text("资料已移交船籍港", "File sent to the home port"),
    "condition_imposed": Text("提出限期项目", "Time-limited item imposed"),
    "condition_cleared": Text("消除限期项目", "Time-limited item cleared"),
    "invalidated": Text("证书失效", "Certificate invalidated"),
    "ground_tied": Text("失效原因已由检验处理", "Ground tied to its survey"),
    "serviced": Text("记录检修或检验日期", "Servicing or inspection recorded"),
    "corrected": Text("划去记录", "Entry struck out"),
    "restored": Text("恢复记录", "Entry restored"),
    "mended": Text("更正记录", "Entry mended"),
    "enrolment_withdrawn": Text("撤销适用规则", "Taken from under a rulebook"),
}
