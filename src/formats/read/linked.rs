//! A file that is a link to the page, or holds one.

use super::{
    Contents, FileFault,
    account::{Remark, Spot},
    columns::Columns,
};
use crate::formats::link::{Link, LinkFault};
use crate::model::error::{Cause, Error};

pub(super) fn read(
    text: &str,
    listed: Option<&Columns>,
    contents: &mut Contents,
) -> Result<(), Error> {
    if listed.is_some_and(|columns| columns.range < columns.position) {
        return Err(Cause::from(FileFault::LinkColumns).into());
    }
    let (link, has_target) = match whole_link(text) {
        // Like a table, a link may leave its target to the user.
        Err(error) if error.cause().fault() == Some(&LinkFault::NoTarget) => {
            (whole_link(&text.replacen("agents=", "t=0&agents=", 1))?, false)
        }
        link => (link?, true),
    };
    let instance = link.instance.ok_or(Cause::from(LinkFault::NoTarget))?;
    let number = |units| instance.decimal(units).shortest();
    contents.source = Some(number(instance.source));
    contents.target = has_target.then(|| number(instance.target));
    contents.place = Some(link.place);
    contents.is_own_format = true;
    for (index, agent) in instance.agents.iter().enumerate() {
        let agent = (Some(agent.name.clone()), number(agent.position), number(agent.range));
        contents.add_agent(Spot::Item(index), agent)?;
    }
    for part in &link.not_understood {
        contents.remarks.add(Spot::Key, part, Remark::OtherField);
    }
    Ok(())
}

pub(super) fn whole_link(text: &str) -> Result<Link, Error> {
    let link = Link::read(text.trim())?;
    if link.is_damaged { Err(Cause::from(LinkFault::Damaged).into()) } else { Ok(link) }
}
