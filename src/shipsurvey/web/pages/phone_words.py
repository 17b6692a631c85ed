"""The wording of the surveyor's phone. Its scripts fill the braces in order, so both languages keep one order."""

from shipsurvey.domain import words
from shipsurvey.services.offline.forms import CHOICES, VERDICTS
from shipsurvey.text import Text

_FRAME = {
    "app": Text("现场检验", "Landing survey"),
    "back": Text("返回", "Back"),
    "link_unknown": Text("正在连接…", "Connecting…"),
    "link_online": Text("已连接", "Connected"),
    "link_sending": Text("正在发送…", "Sending…"),
    "link_offline": Text("未连接", "No connection"),
    "link_signed_out": Text("未登录", "Signed out"),
    "link_forbidden": Text("不是验船师", "Not a surveyor"),
    "all_sent": Text("没有未发送的", "Nothing unsent"),
    "unsent_count": Text("{} 艘未发送", "{} unsent"),
    "conflict_count": Text("{} 艘冲突", "{} in conflict"),
    "not_saved": Text(
        "刚才的操作没有保存（{}）。请检查手机的存储空间，然后重做；此前保存的不受影响。",
        "The last change was not saved ({}). Check the phone's free space and do it again. Earlier work is kept.",
    ),
    "closed_elsewhere": Text("这条记录已在另一个窗口中改变", "the record was changed in another window"),
    "understood": Text("知道了", "Understood"),
    "plain_http": Text(
        "此地址不是 HTTPS，不能离线使用：没有信号时，本页一旦关闭或刷新就打不开。",
        "This address is not HTTPS, so it will not work offline: once closed or reloaded, it needs a signal.",
    ),
    "no_worker": Text(
        "此浏览器没能保存本应用，不能离线使用。请不要用微信内置浏览器或无痕模式，确认已安装本机构的证书，然后刷新。",
        "This browser has not kept the app, so it will not work offline. Leave WeChat or private browsing, check that "
        "the office's certificate is installed, and reload.",
    ),
    "about_https": Text("怎样启用 HTTPS", "How to have HTTPS"),
    "sign_in": Text("登录", "Sign in"),
    "sign_in_first": Text("请用验船师的账户登录。", "Sign in with a surveyor's account."),
    "signed_out": Text(
        "登录已过期。可以继续检验，记录都在手机上；重新登录后才会发送。",
        "Your sign-in has ended. You can carry on: the work is on this phone, and is sent once you sign in.",
    ),
    "not_a_surveyor": Text(
        "现在登录的不是验船师，不会发送任何记录。", "The account signed in is no surveyor's, so nothing is sent."
    ),
    "fault_unsent": Text(
        "有不合格的记录还未完成，不会发送；同事和签发人都看不到：",
        "These have a fault and are unfinished, so they are not sent, and no colleague or issuer can see it:",
    ),
    "others_work": Text(
        "这部手机上还有 {} 的 {} 条记录未发送，须由本人登录后发送。",
        "This phone holds unsent work of {} ({}). It is sent only when they sign in.",
    ),
    "update_ready": Text("有新版本。更新不影响已保存的记录。", "There is a new version. Updating keeps all your work."),
    "update": Text("现在更新", "Update now"),
}
_CAMPAIGNS = {
    "campaigns": Text("集中检验", "Campaigns"),
    "no_campaigns": Text("本机构现在没有进行中的集中检验。", "The office has no open campaign."),
    "connect_first": Text(
        "尚未下载。请在有网络的地方下载，再去现场。", "Not downloaded. Do that before you leave the signal."
    ),
    "how_to_install": Text(
        "请先在浏览器菜单中选“添加到主屏幕”，再从桌面图标打开并下载。",
        'Choose "Add to Home Screen" in the browser\'s menu first, and then open it from its icon and download.',
    ),
    "install": Text("安装到手机", "Install on this phone"),
    "ordinary_pages": Text("普通网页", "Ordinary pages"),
    "other_language": Text("English", "中文"),
    "download": Text("下载", "Download"),
    "downloaded": Text("已下载", "Downloaded"),
    "downloading": Text("正在下载…", "Downloading…"),
    "download_again": Text("下载最新情况", "Download the latest"),
    "download_failed": Text(
        "下载没有完成。手机上已有的内容不受影响。", "The download did not finish. What the phone had is kept."
    ),
    "held": Text("{} 艘，{} 下载。", "{} boat(s), downloaded on {}."),
    "ready_offline": Text("可以离线使用", "Ready to work offline"),
    "not_ready_offline": Text("还不能离线使用", "Not ready to work offline"),
    "others_incomplete": Text("名单以外的船舶没有全部下载。", "Not all of the office's other vessels were downloaded."),
    "storage_may_go": Text(
        "浏览器没有保证长期保存：存储空间不足时可能清除记录。请安装到主屏幕，并尽早发送。",
        "The browser has not promised to keep this storage if space runs short. Install the app, and send soon.",
    ),
    "remove": Text("从手机上移除这次集中检验", "Remove this campaign from the phone"),
    "remove_sure": Text("移除？已发送的记录仍在登记簿中。", "Remove it? What was sent stays in the register."),
    "send_before_removing": Text(
        "还有记录未发送或有冲突，不能移除。", "It has work that is unsent or in conflict, so it stays."
    ),
}
_FINDING = {
    "search": Text("船名、登记号或所有人", "Name, number or owner"),
    "to_do": Text("待检（{}）", "To do ({})"),
    "done": Text("已有结论（{}）", "Done ({})"),
    "found": Text("找到 {} 艘", "Found ({})"),
    "none_found": Text("手机上没有这艘船。", "No such boat is on this phone."),
    "search_for_unlisted": Text(
        "名单以外的船来了，也可以搜索或扫码。", "Search or scan for a boat that turns up unlisted, too."
    ),
    "not_here": Text("找不到？手工记录这艘船", "Not here? Record it by hand"),
    "typed_title": Text("手工记录一艘船", "Record a boat by hand"),
    "registration_no": words.DETAILS["registration_no"],
    "boat_name": words.DETAILS["name"],
    "begin_record": Text("开始记录", "Begin the record"),
    "expected": Text("待检", "To do"),
    "unlisted": Text("名单以外", "Unlisted"),
    "scan": Text("扫码", "Scan"),
    "aim": Text(
        "把签到表或证书上的二维码放在方框正中。", "Put the code of the sign-in list or certificate in the middle."
    ),
    "no_camera": Text(
        "不能直接使用相机，请拍一张二维码的照片。", "The live camera is not available. Take a photo of the code."
    ),
    "scan_photo": Text("拍照识别", "Read it from a photo"),
    "no_code": Text(
        "照片中没有读出二维码。请靠近、放正后再拍。", "No code could be read. Move closer, and hold it square."
    ),
    "code_unknown": Text("手机上没有与此码对应的船：{}", "No boat on this phone has this code: {}"),
}
_A_BOAT = {
    "when_downloaded": Text("下载时——{}", "When downloaded — {}"),
    "matters": Text("未了事项", "Open matters"),
    "decided": Text("本次检验已结束：{}", "This survey has ended: {}"),
    "last_record": Text("上一条记录：{}", "Your last record: {}"),
    "no_list": Text(
        "手机上没有该船的检验项目表，不能判为合格。可以记下情况、拍照或判为不合格，发送后再处理。",
        "The phone has no checklist for it, so it cannot be passed. Notes, photos or a failure are kept and sent.",
    ),
    "arrive": Text("船已到达", "The boat has arrived"),
    "arrived": Text("已记下到达", "Its arrival is noted"),
    "papers": Text("受理前须查看的材料", "Papers to see before it is accepted"),
    "papers_seen": Text("以上材料均已查看", "I have seen all these papers"),
    "pass": Text("合格", "Pass"),
    "fail": Text("不合格", "Fail"),
    "not_applicable": Text("不适用", "N/A"),
    "if_applicable": Text("（如适用）", " (if applicable)"),
    "more": Text("记录\n照片", "Note\nPhoto"),
    "note": Text("记录", "Note"),
    "note_wanted": Text("必须写明情况", "Say what you found"),
    "noted": Text("{}：{}", "{}: {}"),
    "pass_the_rest": Text("其余 {} 项均已查验，合格", "I saw the other {} item(s), and they pass"),
    "photo": Text("＋ 照片", "+ Photo"),
    "drop_photo": Text("删除这张照片", "Remove this photo"),
    "drop_photo_sure": Text("删除这张照片？", "Remove this photo?"),
    "photo_too_large": Text("照片超过 {} MB，没有保存。", "The photo is over {} MB, and was not kept."),
    "photo_unreadable": Text(
        "此浏览器读不出这个文件，没有保存。请直接拍照。", "This browser cannot read that file, so it was not kept."
    ),
    "photo_pending": Text("照片还在保存，请稍候再按。", "A photo is still being saved. Try again in a moment."),
    "too_many_photos": Text(
        "每处至多 {} 张，每艘船至多 {} 张；这一张没有保存。", "At most {} here and {} for a boat. It was not kept."
    ),
}
_VERDICT = {
    "verdict": Text("结论", "Verdict"),
    **{f"verdict_{name}": text for name, text in VERDICTS.items()},
    "no_list_no_pass": Text("没有检验项目表，不能判为合格。", "It cannot pass without its checklist."),
    "items_failed": Text("有 {} 项不合格，不能判为合格。", "It cannot pass: {} item(s) failed."),
    "items_unanswered": Text("还有 {} 项未填写，不能判为合格。", "It cannot pass: {} item(s) are unanswered."),
    "nothing_seen": Text("不能所有项目都不适用。", "Not every item can be inapplicable."),
    "note_wanted_for": Text("请写明这一项的情况：{}", "Say what you found: {}"),
    "result_wanted_for": Text("这一项有记录或照片，但没有结果：{}", "This item has a note or photo, but no result: {}"),
    "papers_wanted": Text("请先在上方确认已查看申报材料。", "First confirm above that you have seen its papers."),
    "reasons_wanted": Text("请写明不合格的理由。", "Give the reasons for the failure."),
    "signature_wanted": Text(
        "请船方签字，或记下不在场、拒签。", "Have the owner sign, or note that they are absent or refuse."
    ),
    "reasons": Text("不合格的理由", "Reasons"),
    "remarks": Text("记事（可不填）", "Remarks, if any"),
    "day": Text("检验日期", "Day of the survey"),
    "day_outside": Text(
        "这一天不在集中检验的日期（{} 至 {}）之内，请核对。", "That is outside the campaign's days, {} to {}. Check it."
    ),
    "owner": Text("船方签字", "Owner's signature"),
    "owner_told_pass": Text("我已知悉：本次检验的结论为合格。", "I have been told that the verdict is a pass."),
    "owner_told_fail": Text(
        "我已知悉：本次检验的结论为不合格，及其理由。", "I have been told that the verdict is a failure, and why."
    ),
    "sign_here": Text("在此签字", "Sign here"),
    "sign_again": Text("重签", "Clear"),
    "absent": Text("不在场", "Absent"),
    "refused": Text("拒签", "Refuses"),
    "signer": Text("签字人姓名（可不填）", "Their name, if you wish"),
    "attest_pass": Text("我（{}）已检验\n{}：合格", "I, {}, surveyed\n{}: pass"),
    "attest_fail": Text("我（{}）已检验\n{}：不合格", "I, {}, surveyed\n{}: fail"),
    "not_a_certificate": Text(
        "检验结论不是证书。证书须经签发人审核、签发后才有效。",
        "A verdict is not a certificate. That comes only when an issuer has reviewed and signed.",
    ),
    "send_open": Text("暂不作结论，先发送已记录的", "Send what is recorded, with no verdict yet"),
    "discard": Text("放弃这条记录", "Discard this record"),
    "discard_sure": Text(
        "这艘船未发送的项目、照片和签字将全部删除，不能恢复。",
        "Its unsent answers, photos and signature will be gone for good.",
    ),
    "kept_pass": Text(
        "{}：合格，已存入手机。结论不是证书。", "{}: pass, kept on this phone. A verdict is not a certificate."
    ),
    "kept_fail": Text("{}：不合格，已存入手机。", "{}: fail, kept on this phone."),
    "kept_open": Text("{}：已存入手机，未作结论。", "{}: kept on this phone, with no verdict."),
}
_SENDING = {
    "unsent": Text("尚未发送的记录", "Not yet sent"),
    "nothing_unsent": Text("您的记录都已送达。", "The office has all your work."),
    "send_now": Text("现在发送", "Send now"),
    "sent": Text("已发送", "Sent"),
    "unfinished": Text("未完成", "Unfinished"),
    "unsent_pass": Text("合格·未发送", "Pass · unsent"),
    "unsent_fail": Text("不合格·未发送", "Fail · unsent"),
    "unsent_open": Text("无结论·未发送", "No verdict · unsent"),
    "waiting": Text("等待发送（{}）", "Waiting to be sent ({})"),
    "about_waiting": Text(
        "有网络时打开本应用，就会自动发送。", "It is sent by itself while this app is open and has a connection."
    ),
    "drafts": Text("未完成（{}）", "Unfinished ({})"),
    "about_drafts": Text(
        "只在这部手机上。作出结论，或选“先发送已记录的”之后才会发送。",
        "These are on this phone alone, until you give a verdict or send them without one.",
    ),
    "done_on": Text("检验日期：{}", "Done on {}"),
    "office_refused": Text("没能发送，记录仍在手机上：{}", "It could not be sent, and is still on this phone: {}"),
    "reopen": Text("重新打开并修改", "Open it again to correct it"),
    "conflict": Text("有冲突", "Conflict"),
    "conflicts": Text("有冲突（{}）", "In conflict ({})"),
    "about_conflicts": Text(
        "记录已送达并保存，但没有录入。处理之前，该船不能审核或签发。",
        "The office has kept the record, but not entered it. The boat cannot be signed until you settle it.",
    ),
    "side_phone": Text("手机上", "On the phone"),
    "side_office": Text("登记簿中", "In the register"),
    "why": Text("理由（签发人可见）", "Why, for the issuer to read"),
    "true_day": Text("应记的检验日期", "The day to record"),
    **{f"settle_{name}": text for name, text in CHOICES.items()},
    "settle_online": Text(
        "处理冲突须连接网络，并由本人登录。", "Settling it needs a connection, and your own sign-in."
    ),
    "still_in_conflict": Text(
        "冲突仍未解决，请看下面的最新情况。", "It is still in conflict. See how things now stand."
    ),
    "whole_record": Text("查看整条记录（须联网）", "See the whole record (online)"),
}
WORDS = _FRAME | _CAMPAIGNS | _FINDING | _A_BOAT | _VERDICT | _SENDING
