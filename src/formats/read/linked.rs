//! A file that is a link to the page, or holds one.

use super::{
    Contents, FileFault,
    account::{Remark, Spot},
    columns::Columns,
};
use crate::formats::link::{Link, LinkFault};
use crate::model::error::{Cause, Error};

pub(super) fn read(text: &str, listed: Option<&Columns>) -> Result<Contents, Error> {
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
    let mut contents = Contents {
        source: Some(number(instance.source)),
        target: has_target.then(|| number(instance.target)),
        place: Some(link.place),
        ..Contents::default()
    };
    for (index, agent) in instance.agents.iter().enumerate() {
        let agent = (Some(agent.name.clone()), number(agent.position), number(agent.range));
        contents.add_agent(Spot::Item(index), agent)?;
    }
    for part in &link.not_understood {
        contents.remarks.add(Spot::Key, part, Remark::OtherField);
    }
    Ok(contents)
}

pub(super) fn whole_link(text: &str) -> Result<Link, Error> {
    let link = Link::read(text.trim())?;
    if link.is_damaged { Err(Cause::from(LinkFault::Damaged).into()) } else { Ok(link) }
}
